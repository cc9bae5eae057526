// The modulus m at any precision. With it a solution is √m·sin θ, and θ = ∫dx/m can be advanced by any number of zeros
// at once, or shifted to give Y from J. src/ode-pairs/modulus.ts explains how Appell's equation yields m.
import type { State } from "../../ode-pairs/equation";
import { sinCos } from "../arithmetic/elementary";
import { float, type Float, fromNumber, ONE, scale, sum, toFixed } from "../arithmetic/float";
import { frequency, inUnits, type Local, smoothRadius } from "./local";
import type { Precision } from "../arithmetic/precision";
import { reciprocal } from "../arithmetic/series";

/**
 * The terms of m's series for each bit, and also the radians that its radius must span. A cut after N terms lets in
 * oscillation of the size N!/(2N)^N, which grows by e^(N/2) over a quarter of the radius: e^(−1.19·N) in all.
 */
const TERMS_PER_BIT = 0.6;

/** m(centre + unit·t) = size·Σ series[j]·tʲ, with the series in fixed point. */
interface Modulus {
  readonly unit: Float;
  readonly size: Float;
  readonly series: readonly bigint[];
}

export function hasModulus({ bits }: Precision, local: Local): boolean {
  return frequency(local) * smoothRadius(local) >= TERMS_PER_BIT * bits;
}

/** The solution whose phase is ahead by an angle. Needs `hasModulus`. */
export function shifted(precision: Precision, local: Local, state: State<Float>, angle: Float): State<Float> {
  const modulus = modulusAt(precision, local, fromNumber(smoothRadius(local)));
  return advancePhase(precision, modulus, state, 0n, angle, state.x);
}

/** The phase beyond which a leap is cheaper than Taylor steps, as measured from 30 to 1000 digits. */
export function shortestLeap({ bits }: Precision): number {
  return 1.5 * bits;
}

/**
 * The state at x + 2h, up to a factor. The equation is given at x + h, where h is at most a quarter of the smooth
 * radius, and 2h spans at least `shortestLeap`.
 */
export function leap(precision: Precision, midway: Local, state: State<Float>, h: Float): State<Float> {
  const { bits, mul, div } = precision;
  const modulus = modulusAt(precision, midway, h);
  const integral = reciprocal(modulus.series, bits).reduce(
    (total, term, j) => (j % 2 ? total : total + (2n * term) / BigInt(j + 1)),
    0n,
  );
  const angle = div(mul(h, float(integral, -bits)), modulus.size);
  return advancePhase(precision, modulus, state, 1n, angle, sum(state.x, scale(h, 1)));
}

/** Takes a state from t = −reach to t = reach, where it is at x. u and m·u′ − m′·u/2 are √m times sin θ and cos θ. */
function advancePhase(
  precision: Precision,
  modulus: Modulus,
  { u, slope }: State<Float>,
  reach: bigint,
  angle: Float,
  x: Float,
): State<Float> {
  const { add, sub, mul, div } = precision;
  const [from, to] = [-reach, reach].map((t) => evaluate(precision, modulus, t));
  const { sin, cos } = sinCos(precision, angle);
  const companion = sub(mul(from.m, slope), mul(from.halfSlope, u));
  const newU = add(mul(u, cos), mul(companion, sin));
  const newCompanion = sub(mul(companion, cos), mul(u, sin));
  return { x, u: newU, slope: div(add(newCompanion, mul(to.halfSlope, newU)), to.m) };
}

/** m and m′/2. */
function evaluate(
  { bits, mul, div }: Precision,
  { unit, size, series }: Modulus,
  t: bigint,
): Record<"m" | "halfSlope", Float> {
  let [value, slope] = [0n, 0n];
  for (let j = series.length - 1; j >= 0; j--) [value, slope] = [value * t + series[j], slope * t + value];
  return { m: mul(size, float(value, -bits)), halfSlope: div(mul(size, float(slope, -bits - 1)), unit) };
}

function modulusAt(precision: Precision, local: Local, unit: Float): Modulus {
  const { bits, add, sub, mul, div, sqrt } = precision;
  const { r, g } = inUnits(precision, local, unit);
  const fixed = (p: readonly Float[]): bigint[] => p.map((c) => toFixed(c, bits));
  const series = solveAppell(fixed([div(ONE, r[0])]), fixed(r.map((c) => div(c, r[0]))), fixed(g), bits);
  // A unit Wronskian fixes the size: Q·m² + m·m″/2 − m′²/4 = 1.
  const [halfFirst, second] = [float(series[1], -bits - 1), float(series[2], -bits)];
  const size = sqrt(div(mul(unit, unit), add(r[0], sub(second, mul(halfFirst, halfFirst)))));
  return { unit, size, series };
}

/** The series from ε·g³·m‴ + 4rg·m′ + 2(r′g − 2rg′)·m = 0 with m₀ = 1, by elimination on its seven diagonals. */
function solveAppell(epsilon: bigint[], r: bigint[], g: bigint[], bits: number): bigint[] {
  const shift = BigInt(bits);
  const times = (p: bigint[], q: bigint[]): bigint[] =>
    Array.from({ length: 7 }, (_, n) => p.reduce((c, term, i) => c + term * (q[n - i] ?? 0n), 0n) >> shift);
  const derived = (p: bigint[]): bigint[] => [p[1], 2n * p[2]];
  const onThird = times(times(epsilon, g), times(g, g));
  const onFirst = times(r, g);
  const [rising, falling] = [times(derived(r), g), times(r, derived(g))];
  /** The factor of mₙ in the row j = n − d. */
  const factor = (n: number, d: number): bigint =>
    onThird[3 - d] * BigInt(n * (n - 1) * (n - 2)) +
    (d <= 1 ? onFirst[1 - d] * BigInt(4 * n) : 0n) +
    (d <= 0 ? 2n * rising[-d] - 4n * falling[-d] : 0n);

  // Row j leaves mⱼ₊₁ = constant + onNext·mⱼ₊₂ + onSecond·mⱼ₊₃.
  const rows = [{ constant: 1n << shift, onNext: 0n, onSecond: 0n }];
  for (let j = 0; j < TERMS_PER_BIT * bits; j++) {
    const f = [-3, -2, -1, 0, 1, 2, 3].map((d) => factor(j + d, d));
    let known = 0n;
    for (let i = Math.max(0, 3 - j); i <= 3; i++) {
      const { constant, onNext, onSecond } = rows[j + i - 3];
      known += (f[i] * constant) >> shift;
      f[i + 1] += (f[i] * onNext) >> shift;
      f[i + 2] += (f[i] * onSecond) >> shift;
    }
    const [constant, onNext, onSecond] = [known, f[5], f[6]].map((c) => -(c << shift) / f[4]);
    rows.push({ constant, onNext, onSecond });
  }
  const m = new Array<bigint>(rows.length + 2).fill(0n);
  for (let n = rows.length - 1; n >= 0; n--) {
    m[n] = rows[n].constant + ((rows[n].onNext * m[n + 1] + rows[n].onSecond * m[n + 2]) >> shift);
  }
  return m;
}
