// One value of f in each octave toward an end, until it is negligible or the doubles run out. This is a cheap look at
// the stretch that no panel has reached: an extrapolation must agree with it, and divergence shows in it.
import { words } from "../../numeric/message";
import { ulpOf } from "../../numeric/ulp";
import { type Integrand, NotFinite } from "./integrand";
import type { Noise } from "./noise";
import { Failure } from "./subinterval";

export interface DyadicSamples {
  /** f times the distance from the end, or times |x| toward infinity: about the integral over an octave. */
  readonly terms: readonly number[];
  /** How much of each term may be rounding. */
  readonly rounding: readonly number[];
  /** Whether sampling stopped before the terms were negligible, as the doubles ran out or f overflowed. */
  readonly cutShort: boolean;
  /** The ratio of neighbouring terms there, or 0. */
  readonly ratio: number;
  /** The sum of the terms that would follow at that ratio. */
  readonly beyond: number;
}

/** A term this far below the greatest is negligible, even as the start of a slowly converging series. */
const NEGLIGIBLE = 1e-21;
/** Outside 1/EXTREME to EXTREME, the powers of x in a formula may leave the range of doubles. */
const EXTREME = 1e30;
/** Below this, a subnormal value has fewer than eight digits. */
const FADED = 1e-316;

/** Samples at the distances from, from/2, from/4, … from a finite end. */
export function samplesToEnd(f: Integrand, end: number, direction: number, from: number, noise?: Noise): DyadicSamples {
  const ulp = ulpOf(end);
  const nearest = Math.max(ulp, (noise?.distance ?? 0) / 4096);
  const terms: number[] = [];
  const rounding: number[] = [];
  for (let distance = from; distance >= nearest; distance /= 2) {
    const x = end + direction * distance;
    const y = f.peek(x);
    if (Number.isNaN(y) && distance > Math.max(4 * ulp, from / EXTREME)) throw new NotFinite(f, x, y);
    if (!Number.isFinite(y)) break;
    // f may place its singularity an ulp or two from the end, as 1/√(cos x) does at π/2.
    const uncertainty = (2 * ulp) / distance + (noise ? 4 * noise.level * (1 + noise.distance / distance) ** 2 : 0);
    terms.push(y * distance);
    rounding.push(Math.abs(y * distance) * uncertainty);
    if (distance < from * Number.EPSILON && isNegligible(terms)) return { terms, rounding, ...COMPLETE };
  }
  return cutShortAt(end, terms, rounding);
}

/** Samples at x = from, 2·from, 4·from, … */
export function samplesToInfinity(f: Integrand, from: number): DyadicSamples {
  const terms: number[] = [];
  const rounding: number[] = [];
  for (let x = from, previous = 0; Number.isFinite(x); x *= 2) {
    const y = f.peekFar(x);
    if (y === undefined) break;
    const extreme = Math.abs(x / from) > EXTREME;
    if (Number.isNaN(y) && !extreme) throw new NotFinite(f, x, y);
    // x/(1 + x²) drops to 0 at 1e154, and 1e-300/x fades away. Neither has converged.
    const lost = y === 0 ? extreme && previous !== 0 : Math.abs(y) < FADED && terms.length >= 8;
    if (lost || !Number.isFinite(y * x)) {
      if (isNegligible(terms)) return { terms, rounding, ...COMPLETE };
      break;
    }
    terms.push(y * Math.abs(x));
    rounding.push(2 * Number.MIN_VALUE * Math.abs(x));
    if (terms.length >= 8 && isNegligible(terms)) return { terms, rounding, ...COMPLETE };
    previous = y;
  }
  return cutShortAt(from * Infinity, terms, rounding);
}

const COMPLETE = { cutShort: false, ratio: 0, beyond: 0 };

function greatest(terms: readonly number[]): number {
  return terms.reduce((size, term) => Math.max(size, Math.abs(term)), 0);
}

function isNegligible(terms: readonly number[]): boolean {
  return terms.length > 0 && Math.abs(terms[terms.length - 1]) <= NEGLIGIBLE * greatest(terms);
}

function cutShortAt(end: number, terms: number[], rounding: number[]): DyadicSamples {
  // Groups of terms, as single ones may oscillate.
  const group = Math.min(4, terms.length >> 1);
  const last = greatest(terms.slice(-group));
  const ratio = last === 0 || group === 0 ? 0 : (last / greatest(terms.slice(-2 * group, -group))) ** (1 / group);
  if (ratio > 1 - 1e-9 && terms.length >= 16) {
    throw new Failure(words`the integral seems to diverge at x = ${end}, or to converge there only by cancellation`);
  }
  const beyond = ratio < 1 ? (greatest(terms.slice(-2)) * ratio) / (1 - ratio) : Infinity;
  return { terms, rounding, cutShort: true, ratio, beyond: terms.length > 0 ? beyond : Infinity };
}
