// Chooses the vertical axis for a curve or for a rule's weights. All sizes here are decimal logarithms.
import { linearAxis, logAxis, type Magnitude, signedLogAxis, type YAxis } from "./axes";
import { breaksBefore, type Sample } from "./samples";

export type Scale = "auto" | "linear" | "log";

/** A curve may rise to 8 times its highest crest. One that goes further, as at a pole, is cut at twice that crest. */
const TOLERATED = Math.log10(8);
const CUT = Math.log10(2);
/** An arch of 1/200 of the height is under a pixel tall. */
const INVISIBLE = Math.log10(200);
/** How far from a zero to look for the function's size there, as a fraction of the window. */
const NEIGHBOURHOOD = 0.1;

const largest = (values: readonly Magnitude[]): number =>
  values.reduce((top, { log }) => Math.max(top, log), -Infinity);

/** Logarithmic only if some weight is positive and none is negative, whatever `scale` asks. */
export function weightAxis(weights: readonly Magnitude[], scale: Scale): YAxis {
  const [negative, positive] = [-1, 1].map((side) => weights.filter(({ sign }) => sign === side));
  const top = largest(positive);
  // On a linear axis, a weight under 1% of the largest looks like 0.
  const manyHidden = weights.filter(({ log }) => log < top - 2).length > weights.length / 4;
  const wantsLog = scale === "log" || (scale === "auto" && manyHidden);
  if (!wantsLog || negative.length > 0 || positive.length === 0) return linearAxis("weight", largest(negative), top);
  return logAxis("weight", Math.min(...positive.map(({ log }) => log)), top);
}

/** An axis on which the curve can be seen to cross 0 at each of its zeros. */
export function curveAxis(name: string, samples: readonly Sample[], zeros: readonly number[], scale: Scale): YAxis {
  const finite = samples.filter(({ log }) => Number.isFinite(log));
  if (finite.length === 0) return linearAxis(name, 0, 0);
  const typical = typicalSize(finite, samples);
  const reach = NEIGHBOURHOOD * (samples[samples.length - 1].x - samples[0].x);
  const nearZeros = zeros.map((zero) => largest(finite.filter(({ x }) => Math.abs(x - zero) <= reach)));
  const least = Math.min(typical, ...nearZeros.filter(Number.isFinite));
  const logarithmic = scale === "log" || (scale === "auto" && typical - least > INVISIBLE);

  // The largest sample beside a pole depends on how near it happens to fall, so it must not set the range.
  const tolerated = samples.some((_, i) => breaksBefore(samples, i)) ? CUT : TOLERATED;
  const [below, above] = [-1, 1].map((side) => {
    const top = largest(finite.filter(({ sign }) => sign === side));
    const spare = logarithmic ? 0.1 * (typical - least) : 0;
    return top <= typical + tolerated + spare ? top : typical + CUT + spare;
  });
  if (!logarithmic) return linearAxis(name, below, above);
  // The axis turns from linear to logarithmic under the lowest arch, by enough to leave that arch a twentieth of the height.
  const lowest = Math.min(least, ...(zeros.length > 0 ? crests(samples) : finite).map(({ log }) => log));
  return signedLogAxis(name, lowest - Math.max(1, 0.1 * (typical - lowest)), below, above);
}

/** The highest crest or, for a curve with none, the size that nine tenths of it stay under. */
function typicalSize(finite: readonly Sample[], samples: readonly Sample[]): number {
  const sizes = finite.map(({ log }) => log).sort((a, b) => a - b);
  const highest = largest(crests(samples));
  return highest > -Infinity ? highest : sizes[Math.floor(0.9 * sizes.length)];
}

/** The rounded maxima of |f|. Next to a pole, one neighbour is under half the size. */
function crests(samples: readonly Sample[]): Sample[] {
  return samples.slice(1, -1).filter(({ sign, log }, i) => {
    return [samples[i], samples[i + 2]].every((next) => next.sign === sign && next.log <= log && next.log > log - CUT);
  });
}
