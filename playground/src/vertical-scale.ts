// Chooses the heights of a curve so that every crossing of the axis can be seen.
import { clamp, powerOfTen } from "./numbers";
import type { Picture } from "./result";
import type { Samples } from "./sample";

type Scaled = Pick<Picture, "curve" | "yRange" | "yTitle" | "envelope"> & { readonly note?: string };

/** Lobes that differ by more decades than this leave the small ones a few pixels high. */
const WIDEST_LINEAR_SPAN = 1.5;
/** What rises to this many times the highest lobe is shown whole: J₀(0) does, and Legendre's polynomials at ±1. */
const TALLEST_TAIL = 3;
/** With one lobe or none, there is little else to show. */
const TALLEST_LONE_TAIL = 10;
/** A taller tail, or a pole, leaves the frame at this many times the highest lobe. */
const CUT_OFF = 1.5;

/** A smooth curve through points that never overshoots them (Fritsch and Butland's slopes), and straight beyond them. */
function interpolant(xs: readonly number[], ys: readonly number[]): (x: number) => number {
  const last = xs.length - 1;
  const chords = xs.slice(1).map((x, i) => (ys[i + 1] - ys[i]) / (x - xs[i]));
  const slopes = xs.map((_, i) => {
    const [left, right] = [chords[Math.max(i - 1, 0)], chords[Math.min(i, last - 1)]];
    return left * right > 0 ? 2 / (1 / left + 1 / right) : 0;
  });
  return (x) => {
    const next = xs.findIndex((knot) => knot > x);
    if (next <= 0) {
      const end = next === 0 ? 0 : last;
      return ys[end] + slopes[end] * (x - xs[end]);
    }
    const i = next - 1;
    const t = (x - xs[i]) / (xs[next] - xs[i]);
    const bend = (1 - t) * (slopes[i] - chords[i]) - t * (slopes[next] - chords[i]);
    return ys[i] + (x - xs[i]) * (chords[i] + (1 - t) * bend);
  };
}

/**
 * Mends the levelled sizes beyond the outermost zero on one side, where no lobe guides the envelope. There the curve
 * rises toward ±1 and stays, and falls only where the function itself does.
 */
function levelTail({ sign, size }: Samples, levelled: number[], crest: number, outward: 1 | -1): void {
  const zero = outward > 0 ? sign.indexOf(0, crest) : sign.lastIndexOf(0, crest);
  if (zero < 0) return;
  for (let i = zero + outward; i >= 0 && i < size.length; i += outward) {
    const [before, growth] = [levelled[i - outward], size[i] - size[i - outward]];
    levelled[i] = growth < 0 ? before + growth : Math.max(before, Math.log10(Math.tanh(10 ** levelled[i])));
  }
}

/** The size that the frame must hold: the highest lobe's, or without lobes that of most of the curve. */
function bodySize(sizes: readonly number[], crests: readonly number[]): number {
  if (crests.length > 0)
    return Math.max(...sizes.slice(crests[0], crests[crests.length - 1] + 1).filter(Number.isFinite));
  const ascending = sizes.filter(Number.isFinite).sort((a, b) => a - b);
  return ascending.at(Math.floor(0.8 * ascending.length)) ?? 0;
}

function frame({ x, sign, crests }: Samples, sizes: readonly number[], yTitle: string): Scaled {
  const body = bodySize(sizes, crests);
  const decade = Math.abs(body) < 3 ? 0 : Math.floor(body);
  const unit = 10 ** (body - decade);
  // Far outside the frame, a lower point draws the same line.
  const y = sizes.map((size, i) => sign[i] * unit * 10 ** Math.min(size - body, 3));
  const known = y.filter((value) => !Number.isNaN(value));
  const [below, above] = [-Math.min(0, ...known), Math.max(0, ...known)].map((reach) =>
    reach > (crests.length < 2 ? TALLEST_LONE_TAIL : TALLEST_TAIL) * unit
      ? CUT_OFF * unit
      : 1.12 * clamp(reach, [0.15 * unit, Infinity]),
  );
  return {
    curve: { x, y },
    yRange: [-below, above],
    yTitle: decade === 0 ? yTitle : `${yTitle} / ${powerOfTen(decade)}`,
  };
}

/** `scale` is "linear", "envelope", or undefined to choose. */
export function scaleCurve(samples: Samples, scale: string | undefined, name: string): Scaled {
  const { x, size, crests } = samples;
  const heights = crests.map((i) => size[i]);
  const uneven = Math.max(...heights) - Math.min(...heights) > WIDEST_LINEAR_SPAN;
  if (crests.length < 2 || !(scale ? scale === "envelope" : uneven)) return frame(samples, size, name);

  const envelopeAt = interpolant(
    crests.map((i) => x[i]),
    heights,
  );
  const levelled = size.map((value, i) => value - envelopeAt(x[i]));
  levelTail(samples, levelled, crests[0], -1);
  levelTail(samples, levelled, crests[crests.length - 1], 1);
  return {
    ...frame(samples, levelled, `${name} / envelope`),
    envelope: size.map((value, i) => (value === -Infinity ? envelopeAt(x[i]) : value - levelled[i])),
    note: "The curve is divided by a smooth envelope through its lobes, whose size is marked along the top. The zeros stay where they are.",
  };
}
