// Axes that stay readable for any magnitudes.
import { numberText, powerText } from "./text";
import { ticks } from "./ticks";

export interface Axis {
  readonly domain: readonly [number, number];
  readonly label: string;
  /** Where to put the ticks, if not at round numbers. */
  readonly ticks?: readonly number[];
  readonly tickFormat: (position: number) => string;
}

export interface XAxis extends Axis {
  /** Positions are measured from here. */
  readonly origin: number;
}

/** sign·10^log. Values of polynomials and weights of rules leave the range of doubles, and their logarithms do not. */
export interface Magnitude {
  readonly sign: number;
  readonly log: number;
}

export interface YAxis extends Axis {
  readonly position: (value: Magnitude) => number;
  /** Present if positions are decimal logarithms. Such an axis has no 0, so stems stand at this position instead. */
  readonly floor?: number;
}

export function magnitudeOf(value: number): Magnitude {
  return { sign: Math.sign(value), log: Math.log10(Math.abs(value)) };
}

/** A short window far from 0 is measured from a round number, or its ticks would differ only in their last digits. */
export function xAxis(a: number, b: number): XAxis {
  const digits = Math.floor(Math.log10(Math.abs(a)) - Math.log10(b - a));
  const origin = digits >= 4 ? Number(a.toPrecision(Math.min(digits, 17))) : 0;
  const label = origin === 0 ? "x" : `x ${origin > 0 ? "−" : "+"} ${numberText(Math.abs(origin), 17)}`;
  return { origin, domain: [a - origin, b - origin], label, tickFormat: (x) => numberText(x) };
}

/** From −10^below to 10^above, with a little room. One of the two may be −Infinity. */
export function linearAxis(name: string, below: number, above: number): YAxis {
  const top = Math.max(below, above);
  const unit = (top < -2 || top > 4) && Number.isFinite(top) ? Math.floor(top) : 0;
  const position = ({ sign, log }: Magnitude): number => sign * 10 ** (log - unit);
  const [lo, hi] = top === -Infinity ? [-1, 1] : [-(10 ** (below - unit)), 10 ** (above - unit)];
  const room = 0.05 * (hi - lo);
  return {
    domain: [lo - room, hi + room],
    label: unit === 0 ? name : `${name} / ${powerText(unit)}`,
    tickFormat: (y) => numberText(y),
    position,
  };
}

/** For positive values from 10^lo to 10^hi. */
export function logAxis(name: string, lo: number, hi: number): YAxis {
  const room = 0.05 * (hi - lo);
  const domain = [Math.floor(lo - room - 0.01), Math.ceil(hi) + room] as const;
  return {
    domain,
    label: `${name}, log scale`,
    ticks: ticks(...domain, 7, 1),
    tickFormat: powerText,
    position: ({ log }) => log,
    floor: domain[0],
  };
}

/** sign·log₁₀(1 + |y|/10^knee), from −10^below to 10^above: linear up to the knee, and logarithmic beyond it. */
export function signedLogAxis(name: string, knee: number, below: number, above: number): YAxis {
  const height = (log: number): number => Math.max(0, log - knee) + Math.log10(1 + 10 ** -Math.abs(log - knee));
  const room = 0.04 * (height(below) + height(above));
  const labels = new Map([[0, "0"]]);
  for (const exponent of ticks(knee + room, Math.max(below, above), 5, 1)) {
    if (exponent <= above) labels.set(height(exponent), powerText(exponent));
    if (exponent <= below) labels.set(-height(exponent), `−${powerText(exponent)}`);
  }
  return {
    domain: [-height(below) - room, height(above) + room],
    label: `${name}, signed log scale`,
    ticks: [...labels.keys()],
    tickFormat: (y) => labels.get(y) ?? "",
    position: ({ sign, log }) => sign * height(log),
  };
}
