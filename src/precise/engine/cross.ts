// Refines the zeros of a cross product. Any two solutions give it, up to a factor, so no value of J or Y is needed.
import type { ZeroList } from "../../iter/route/zero-list";
import { ulpOf } from "../../numeric/ulp";
import type { Equation, State } from "../../ode-pairs/equation";
import {
  difference,
  type Float,
  fromLog2,
  fromNumber,
  neg,
  ONE,
  sign,
  signed,
  sum,
  toNumber,
  ZERO,
} from "../arithmetic/float";
import { type Precision, TooFewBits } from "../arithmetic/precision";
import { carry } from "./carry";
import { localAt } from "./local";
import { startInBarrier } from "./recessive";
import type { Ring, WallOperator } from "./ring";
import { workPerZero, workToReach } from "./work";

/** The cross product is a sum of terms A[inner](x)·B[outer](λx). */
interface Term {
  readonly inner: State<Float>;
  readonly outer: State<Float>;
}

/** From a guess with one good bit, this many steps give over 50,000. */
const MAX_NEWTON_STEPS = 20;
/** How deep, as ∫√(−Q), the inner wall may move through the barrier before the solutions are started afresh. */
const MAX_DRIFT = 8;

/** The zeros with the numbers `first` to `last`. */
export function refineCross(
  precision: Precision,
  equation: Equation<Float>,
  ring: Ring,
  guide: ZeroList,
  first: number,
  last: number,
): Float[] {
  const [nu, width] = [toNumber(ring.nu), toNumber(difference(ring.lambda, ONE))];
  let [terms, start, previous]: [Term[], number, number] = [[], 0, 0];
  return Array.from({ length: last - first + 1 }, (_, i) => {
    const guess = guide.at(first + i);
    const x = fromNumber(guess);
    // In a thin ring, the way across is shorter than the way from the zero before.
    if (i === 0 || guess - previous > width * guess || driftOf(nu, start, guess) > MAX_DRIFT) {
      [terms, start] = [termsAt(precision, equation, ring, x), guess];
    } else {
      terms = moved(precision, equation, ring, terms, x);
    }
    previous = guess;
    return newton(precision, equation, ring, terms, roomOf(guide, first + i));
  });
}

/** A bound on ∫√(−Q) between two points. */
function driftOf(nu: number, from: number, to: number): number {
  return from < nu ? nu * (Math.log(Math.min(nu, to)) - Math.log(from)) : 0;
}

/** The distance from a zero to its nearer neighbour, or to 0. */
function roomOf(guide: ZeroList, k: number): number {
  const x = guide.at(k);
  const room = Math.min(x - (k > 1 ? guide.at(k - 1) : 0), guide.at(k + 1) - x);
  // The doubles cannot say which of two such zeros is which.
  if (room < 2 * ulpOf(x)) throw new TooFewBits();
  return room;
}

function termsAt(precision: Precision, equation: Equation<Float>, { nu, lambda }: Ring, x: Float): Term[] {
  const far = precision.mul(lambda, x);
  const edge = sign(difference(nu, far)) < 0 ? nu : far;
  // Across a deep barrier only one term is left: that of the two solutions that die away from their walls into it.
  const inner = startInBarrier(precision, equation, x, 1, edge);
  const outer = inner && startInBarrier(precision, equation, edge, -1, x);
  if (inner && outer)
    return [{ inner: carry(precision, equation, inner, x), outer: carry(precision, equation, outer, far) }];
  // Both solutions take the same way, so the leaps scale them alike.
  const across = (u: Float, slope: Float): State<Float> => carry(precision, equation, { x, u, slope }, far);
  return [
    { inner: { x, u: ONE, slope: ZERO }, outer: across(ZERO, ONE) },
    { inner: { x, u: ZERO, slope: neg(ONE) }, outer: across(ONE, ZERO) },
  ];
}

function moved(precision: Precision, equation: Equation<Float>, ring: Ring, terms: readonly Term[], x: Float): Term[] {
  const far = precision.mul(ring.lambda, x);
  return terms.map(({ inner, outer }) => ({
    inner: carry(precision, equation, inner, x),
    outer: carry(precision, equation, outer, far),
  }));
}

/** What a wall takes of a solution, and the derivative of that, by u″ = −Q·u. */
function atWall(
  precision: Precision,
  equation: Equation<Float>,
  { onSlope, onValue }: WallOperator,
  { x, u, slope }: State<Float>,
): [value: Float, slope: Float] {
  const { add, sub, mul } = precision;
  const [arm, Q] = [mul(onSlope, x), localAt(precision, equation, x).r[0]];
  return [add(mul(arm, slope), mul(onValue, u)), sub(mul(add(onSlope, onValue), slope), mul(arm, mul(Q, u)))];
}

function newton(precision: Precision, equation: Equation<Float>, ring: Ring, terms: Term[], room: number): Float {
  const { bits, add, mul, div } = precision;
  const [guess, log2Room] = [terms[0].inner.x, Math.log2(room)];
  for (let steps = 0; steps < MAX_NEWTON_STEPS; steps++) {
    let [value, slope] = [ZERO, ZERO];
    for (const { inner, outer } of terms) {
      const [a, aSlope] = atWall(precision, equation, ring.inner, inner);
      const [b, bSlope] = atWall(precision, equation, ring.outer, outer);
      value = add(value, mul(a, b));
      slope = add(slope, add(mul(aSlope, b), mul(mul(ring.lambda, a), bSlope)));
    }
    const full = neg(div(value, slope));
    // Near zero number 1e15 a double can be a radian off, and a full step would overshoot.
    const step = full.log2 > log2Room - 2 ? signed(fromLog2(log2Room - 2), sign(full)) : full;
    const x = sum(terms[0].inner.x, step);
    // Beyond half the room, it might be a neighbour.
    if (difference(x, guess).log2 > log2Room - 1) break;
    if (step.log2 < log2Room - bits / 2) return x;
    terms = moved(precision, equation, ring, terms, x);
  }
  throw new TooFewBits();
}

/** The bits that a run of zeros is expected to lose, and its work. */
export function costOfCross(
  ring: Ring,
  guide: ZeroList,
  first: number,
  last: number,
): { loss: number; work: (precision: Precision) => number } {
  const [nu, width] = [toNumber(ring.nu), toNumber(difference(ring.lambda, ONE))];
  const [lowest, highest, count] = [guide.at(first), guide.at(last), last - first + 1];
  // Zero k lies a k-th of itself from the next, so a ring is crossed afresh for each one up to k = 1/width.
  const thin = Math.max(0, Math.min(last, 1 / width) - first);
  const starts = Math.min(count, 1 + thin + driftOf(nu, lowest, highest) / MAX_DRIFT);
  // A small x shows only in the terms of size x².
  const loss = 2 * Math.log2(last + nu) - 2 * Math.log2(Math.min(1, width)) - 2 * Math.log2(Math.min(1, lowest));
  const work = (precision: Precision): number => {
    const across =
      width < 0.1 && last < precision.bits / 4
        ? last * workPerZero(precision)
        : workToReach(precision, last, Math.log10(1 + width));
    // Each wall moves with two solutions, and in a thin ring over many radians.
    const moving = 4 * workPerZero(precision) + (width < 1 ? 4 * 30 * Math.min(Math.PI / width, precision.bits) : 0);
    return 2 * starts * across + count * moving;
  };
  return { loss, work };
}
