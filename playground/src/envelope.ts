// Divides a curve by a smooth envelope through its arches, so that small and large ones show side by side.
// All sizes here are decimal logarithms.
import type { Sample } from "../../src/curve/samples";

/** On a linear axis, arches that differ by more decades than this leave the small ones a few pixels high. */
const WIDEST_LINEAR_SPAN = 1.5;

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
 * Corrects the divided sizes beyond the outermost zero on one side, where there is no arch to guide the envelope. There
 * the divided curve is made to rise toward ±1, and to fall only where the function itself does.
 */
function levelTail(samples: readonly Sample[], levelled: number[], zero: number, outward: 1 | -1): void {
  for (let i = zero + outward; i >= 0 && i < samples.length; i += outward) {
    const [before, growth] = [levelled[i - outward], samples[i].log - samples[i - outward].log];
    levelled[i] = growth < 0 ? before + growth : Math.max(before, Math.log10(Math.tanh(10 ** levelled[i])));
  }
}

/** The divided curve and the envelope's size at each sample. Undefined with under two arches, or if not needed or forced. */
export function dividedByEnvelope(
  samples: readonly Sample[],
  forced: boolean,
): { samples: Sample[]; envelope: number[] } | undefined {
  const zeros = samples.flatMap(({ sign }, i) => (sign === 0 ? i : []));
  const middles = zeros.slice(1).map((next, i) => samples[(zeros[i] + next) >> 1]);
  const knots = middles.filter(({ log }) => Number.isFinite(log));
  const [places, sizes] = [knots.map(({ x }) => x), knots.map(({ log }) => log)];
  if (knots.length < 2 || !(forced || Math.max(...sizes) - Math.min(...sizes) > WIDEST_LINEAR_SPAN)) return undefined;

  const envelopeAt = interpolant(places, sizes);
  const levelled = samples.map(({ x, log }) => log - envelopeAt(x));
  levelTail(samples, levelled, zeros[0], -1);
  levelTail(samples, levelled, zeros[zeros.length - 1], 1);
  return {
    samples: samples.map((each, i) => ({ ...each, log: levelled[i] })),
    envelope: samples.map(({ x, sign, log }, i) => (sign === 0 ? envelopeAt(x) : log - levelled[i])),
  };
}
