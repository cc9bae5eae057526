// Refines the core engine's zeros. The core says which zero is which; the solution, carried from one to the next at any
// precision, gives the further digits.
import { IN_PLACE } from "../../iter/leap/expansion";
import type { Route } from "../../iter/route/route";
import type { ZeroList } from "../../iter/route/zero-list";
import type { Equation, Quadratic, State } from "../../ode-pairs/equation";
import { pi } from "../arithmetic/elementary";
import { difference, type Float, fromNumber, neg, sign, signed, sum, ZERO } from "../arithmetic/float";
import { about, type Local, localAt, log2TaylorStep } from "./local";
import { type Precision, TooFewBits } from "../arithmetic/precision";
import { recessiveStart, startInBarrier, turningPointOf } from "./recessive";
import type { Solution } from "./solutions";
import { carry, shiftPhase } from "./carry";

/** The core's zeros of a built-in family, which are always a route. */
export type Guide = ZeroList & Pick<Route, "slices">;

export interface Zero {
  readonly x: Float;
  /** u′ there, up to a factor that is common to the zeros of one call. */
  readonly slope: Float;
}

/** From a guess with three good bits, this many steps give over 50,000. */
const MAX_NEWTON_STEPS = 15;

/** The zeros with the numbers `first` to `last`, of which there is at least one. */
export function refineZeros(
  precision: Precision,
  solution: Solution,
  guide: Guide,
  first: number,
  last: number,
): Zero[] {
  const { count } = guide;
  if (!solution.symmetric) return refineInOrder(precision, solution, guide, first, last);
  // The upper half mirrors the lower.
  const folded = (k: number): number => Math.min(k, count + 1 - k);
  const outermost = Math.min(folded(first), folded(last));
  const innermost = folded(Math.max(first, Math.min(last, Math.ceil(count / 2))));
  const lower = refineInOrder(precision, solution, guide, outermost, innermost);
  return Array.from({ length: last - first + 1 }, (_, i) => {
    const { x, slope } = lower[folded(first + i) - outermost];
    return { x: signed(x, count + 1 - 2 * (first + i)), slope };
  });
}

function refineInOrder(precision: Precision, solution: Solution, guide: Guide, first: number, last: number): Zero[] {
  // As in the core, the variable is s, with x = origin + direction·s.
  const { direction } = guide;
  const origin = fromNumber(solution.origin ?? 0);
  const recentred = (p: Quadratic<Float>): Quadratic<Float> => {
    const [c0, c1, c2] = about(p, origin);
    return [c0, signed(c1, direction), c2];
  };
  const equation = { R: recentred(solution.equation.R), sigma: recentred(solution.equation.sigma) };
  const tilt = solution.tilt && recentred(solution.tilt);
  const guessAt = (k: number): Float => signed(difference(unroundedZero(guide, k), origin), direction);

  if (solution.stateAt) return [newton(precision, equation, solution.stateAt(guessAt(first)), tilt)];
  const turningPoint = turningPointOf(equation);
  let state = recessiveStart(precision, equation, solution.rho, guessAt(first));
  if (solution.shift) state = shiftPhase(precision, equation, state, precision.mul(solution.shift, pi(precision)));
  // A shifted solution grows into the barrier, so there is no way back out. Deep inside, its growth alone defines it.
  // The recessive one cannot be carried in, and a wall may put a zero there.
  const startFor = (guess: Float): State<Float> | undefined =>
    solution.shift
      ? startInBarrier(precision, equation, guess, 1, turningPoint)
      : recessiveStart(precision, equation, solution.rho, guess, guess);
  return Array.from({ length: last - first + 1 }, (_, i) => {
    const guess = guessAt(first + i);
    const isInBarrier = (solution.shift ?? tilt) && sign(difference(guess, turningPoint)) < 0;
    const start = isInBarrier ? startFor(guess) : undefined;
    const atGuess = carry(precision, equation, start ?? state, guess);
    if (!isInBarrier) state = atGuess;
    const { x, slope } = newton(precision, equation, atGuess, tilt);
    const isCentre = solution.symmetric && 2 * (first + i) === guide.count + 1;
    return { x: isCentre ? ZERO : precision.sumOrZero(origin, signed(x, direction)), slope };
  });
}

/** A zero of the core with all its digits, which next to an end go far beyond those of x in double-double. */
function unroundedZero(guide: Guide, k: number): Float {
  const [{ leg, first }] = guide.slices(k, 1);
  const { hi, lo } = leg.sequence.at(first, IN_PLACE);
  return sum(fromNumber(leg.origin), signed(sum(fromNumber(hi), fromNumber(lo)), leg.direction));
}

/** Newton's method. The steps are so short that carrying the solution over them takes only a few terms. */
function newton(precision: Precision, equation: Equation<Float>, state: State<Float>, tilt?: Quadratic<Float>): Zero {
  const guess = state.x;
  // A zero that lies over a radian from its guess might be a neighbour.
  const log2Radian = log2TaylorStep(localAt(precision, equation, guess), 1);
  for (let steps = 0; steps < MAX_NEWTON_STEPS; steps++) {
    const step = tilt
      ? stepToExtremum(precision, localAt(precision, equation, state.x), equation.sigma, tilt, state)
      : neg(precision.div(state.u, state.slope));
    const x = sum(state.x, step);
    if (difference(x, guess).log2 > log2Radian) break;
    if (step.log2 < log2Radian - precision.bits / 2) return { x, slope: state.slope };
    state = carry(precision, equation, state, x);
  }
  throw new TooFewBits();
}

/** Newton's step for u′ + κu, whose derivative is κu′ + (κ′ − Q)·u. */
function stepToExtremum(
  { add, sub, mul, div }: Precision,
  { r, g }: Local,
  sigma: Quadratic<Float>,
  tilt: Quadratic<Float>,
  { x, u, slope }: State<Float>,
): Float {
  const [kappa, rise] = about(tilt, x).map((c) => div(c, about(sigma, x)[0]));
  const kappaSlope = sub(rise, mul(kappa, g[1]));
  return neg(div(add(slope, mul(kappa, u)), add(mul(kappa, slope), mul(sub(kappaSlope, r[0]), u))));
}
