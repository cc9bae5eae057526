// The kernels that `integrate` takes. Each solves K″ + (damping/z)·K′ + q(z)·K = 0.
import { definitionOf, type Family, isFamily, labelOf } from "../../iter/queries/family";
import { must } from "../../numeric/checks";
import { productError } from "../../numeric/double-double";
import { argument, fault, words } from "../../numeric/message";
import { derivativeOf } from "../../special/derivative";

export interface Kernel {
  readonly value: (z: number) => number;
  readonly slope: (z: number) => number;
  readonly damping: number;
  readonly q: (z: number) => number;
  /** The singular points and turning points. */
  readonly points: readonly number[];
  /** Far out, a swing of its integral goes like |z| to this power. */
  readonly swingExponent: number;
  /** The largest |z| that it takes where it oscillates. */
  readonly limit: number;
}

type Equation = Omit<Kernel, "value" | "slope">;

const HARMONIC: Equation = { damping: 0, q: () => 1, points: [], swingExponent: 0, limit: 1e300 };
const AIRY: Equation = { damping: 0, q: (z) => -z, points: [0], swingExponent: -0.75, limit: 1e11 };

/** q = 1 − 2η/z − separation/z². */
function radial(damping: number, separation: number, eta = 0): Equation {
  const radius = Math.sqrt(Math.max(0, eta * eta + separation));
  const q = (z: number): number => 1 - (2 * eta + separation / z) / z;
  return { damping, q, points: [0, eta - radius, eta + radius], swingExponent: -damping / 2, limit: 1e16 };
}

function equationOf(name: string, [n, eta]: readonly number[]): Equation | undefined {
  if (/^(bessel[JY]|cylinder)$/.test(name)) return radial(1, n * n);
  if (/^spherical[JY]$/.test(name)) return radial(2, n * (n + 1));
  if (name.startsWith("coulomb")) return radial(0, n * (n + 1), eta);
  return name.startsWith("airy") ? AIRY : undefined;
}

export function kernelOf(given: unknown): Kernel {
  if (given === "sin") return { ...HARMONIC, value: Math.sin, slope: Math.cos };
  if (given === "cos") return { ...HARMONIC, value: Math.cos, slope: (z) => -Math.sin(z) };
  const allowed = 'be "sin", "cos", or a cylinder, spherical, Coulomb or Airy member, such as besselJ(0)';
  if (!isFamily(given))
    throw fault(typeof given === "string" ? RangeError : TypeError, "integrate", must("kernel", allowed, given));
  const definition = definitionOf("integrate", given);
  const equation = equationOf(definition.name, definition.rounded as number[]);
  if (!equation)
    throw fault(RangeError, "integrate", words`${argument("kernel")} must ${allowed}, but got ${labelOf(definition)}`);
  const [own, slope] = [given, derivativeOf(given)].map((f: Family) => definitionOf("integrate", f).values());
  return { ...equation, value: (z) => own.at(z), slope: (z) => slope.at(z) };
}

/** K and K′ at frequency·x. At 1e8 radians, the rounding of that product alone would cost eight digits. */
export function kernelAt(
  { value, slope, damping, q }: Kernel,
  frequency: number,
  x: number,
): [value: number, slope: number] {
  const z = frequency * x;
  const [K, rise] = [value(z), slope(z)];
  const lost = Math.abs(z) > 1 ? productError(frequency, x, z) || 0 : 0;
  if (lost === 0) return [K, rise];
  // Over that distance the kernel is a plain wave, or nearly constant.
  const [rate, bend] = [Math.sqrt(Math.max(0, q(z))), -(damping / z) * rise - q(z) * K];
  const [cos, sinc] = [Math.cos(rate * lost), rate ? Math.sin(rate * lost) / rate : lost];
  return [K * cos + rise * sinc, rise * cos + bend * sinc];
}
