// One value of f in each octave on the way to an end, as far as doubles go or until nothing is left. It is a cheap
// look at the stretch that no panel has reached: an extrapolation must agree with it, and divergence shows in it.
import { words } from "../../numeric/message";
import { ulpOf } from "./grid";
import { type Integrand, notFinite } from "./integrand";
import type { Noise } from "./noise";
import { Trouble } from "./part";

export interface Ladder {
  /** f times the distance from the end, or times |x| toward infinity: about the integral over an octave. */
  readonly rungs: readonly number[];
  /** How much of each rung may be rounding. */
  readonly slack: readonly number[];
  /** Whether it stopped where doubles or f gave out, with something left. */
  readonly cutShort: boolean;
  /** The ratio of neighbouring rungs there, or 0. */
  readonly ratio: number;
  /** The sum of the rungs that would follow at that ratio. */
  readonly beyond: number;
}

/** A rung this far below the greatest is nothing, even as the start of a slow series. */
const NOTHING = 1e-21;
/** Outside 1/EXTREME to EXTREME, the powers of x in a formula may leave the range of doubles. */
const EXTREME = 1e30;
/** Below this, a subnormal value has fewer than eight digits. */
const FADED = 1e-316;

/** The ladder at the distances from, from/2, from/4, … from a finite end. */
export function ladderToEnd(f: Integrand, end: number, direction: number, from: number, noise?: Noise): Ladder {
  const ulp = ulpOf(end);
  const nearest = Math.max(ulp, (noise?.distance ?? 0) / 4096);
  const rungs: number[] = [];
  const slack: number[] = [];
  for (let distance = from; distance >= nearest; distance /= 2) {
    const x = end + direction * distance;
    const y = f.peek(x);
    if (Number.isNaN(y) && distance > Math.max(4 * ulp, from / EXTREME)) throw notFinite(x, y);
    if (!Number.isFinite(y)) break;
    // f may place its singularity an ulp or two from the end, as 1/√(cos x) does at π/2.
    const blur = (2 * ulp) / distance + (noise ? 4 * noise.level * (1 + noise.distance / distance) ** 2 : 0);
    rungs.push(y * distance);
    slack.push(Math.abs(y * distance) * blur);
    if (distance < from * Number.EPSILON && isSpent(rungs)) return { rungs, slack, ...COMPLETE };
  }
  return cutShortAt(end, rungs, slack);
}

/** The ladder at x = from, 2·from, 4·from, … */
export function ladderToInfinity(f: Integrand, from: number): Ladder {
  const rungs: number[] = [];
  const slack: number[] = [];
  for (let x = from, previous = 0; Number.isFinite(x); x *= 2) {
    const y = f.peek(x);
    const extreme = Math.abs(x / from) > EXTREME;
    if (Number.isNaN(y) && !extreme) throw notFinite(x, y);
    // x/(1 + x²) drops to 0 at 1e154, and 1e-300/x fades away. Neither has converged.
    const lost = y === 0 ? extreme && previous !== 0 : Math.abs(y) < FADED && rungs.length >= 8;
    if (lost || !Number.isFinite(y * x)) {
      if (isSpent(rungs)) return { rungs, slack, ...COMPLETE };
      break;
    }
    rungs.push(y * Math.abs(x));
    slack.push(2 * Number.MIN_VALUE * Math.abs(x));
    if (rungs.length >= 8 && isSpent(rungs)) return { rungs, slack, ...COMPLETE };
    previous = y;
  }
  return cutShortAt(from * Infinity, rungs, slack);
}

const COMPLETE = { cutShort: false, ratio: 0, beyond: 0 };

function greatest(rungs: readonly number[]): number {
  let size = 0;
  for (const rung of rungs) size = Math.max(size, Math.abs(rung));
  return size;
}

function isSpent(rungs: readonly number[]): boolean {
  return rungs.length > 0 && Math.abs(rungs[rungs.length - 1]) <= NOTHING * greatest(rungs);
}

function cutShortAt(end: number, rungs: number[], slack: number[]): Ladder {
  // Blocks of rungs, as single ones may oscillate.
  const block = Math.min(4, rungs.length >> 1);
  const last = greatest(rungs.slice(-block));
  const ratio = last === 0 || block === 0 ? 0 : (last / greatest(rungs.slice(-2 * block, -block))) ** (1 / block);
  if (ratio > 1 - 1e-9 && rungs.length >= 16) {
    throw new Trouble(words`the integral seems to diverge at x = ${end}, or to converge there only by cancellation`);
  }
  const beyond = ratio < 1 ? (greatest(rungs.slice(-2)) * ratio) / (1 - ratio) : Infinity;
  return { rungs, slack, cutShort: true, ratio, beyond: rungs.length > 0 ? beyond : Infinity };
}
