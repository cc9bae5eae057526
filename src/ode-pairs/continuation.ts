// Continues a solution over any distance: by Taylor steps near turning points and singular points, and elsewhere by
// steps along the modulus and the phase. Each of those spans a fixed fraction of the way to the nearest such point, so
// their number grows only with the logarithm of the distance.
import { type Cache, charge } from "../numeric/cache";
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import { exp } from "../numeric/elementary";
import { lost } from "../numeric/message";
import { firstWhere } from "../numeric/search";
import { sinCosOfTurns, turnsOf } from "../numeric/sine";
import * as wide from "../numeric/wide";
import { carry, MAX_TAYLOR_STEPS } from "./carry";
import { type Equation, frequencySquared, type State } from "./equation";
import { oscillationAt } from "./frequency";
import { smoothRadius } from "./modulus";
import { taylorStepLength } from "./taylor-step";
import { scaled, type Wave, waveOf } from "./wave";

/** From this many radians of the local frequency on, a step along the phase costs less than the Taylor steps. */
const LEAST_CLEARANCE = 128;
/** The step then reaches an eighth of the radius at its middle to either side. */
const PHASE_STEP = 2 / 9;
const BYTES_PER_STEP = 600;

/** The solution at x, and where the step from there ends. */
interface Checkpoint {
  readonly x: number;
  readonly wave: Wave;
  readonly end: number;
  readonly alongPhase: boolean;
}

/**
 * The solution through a start, on one side of it. It must not die away in that direction, or rounding takes over.
 * The steps depend on the start alone, so a value does not depend on earlier calls.
 */
export function continuation(
  equation: Equation,
  start: number,
  atStart: Wave,
  direction: number,
  taylor = carry,
): (x: DD) => Wave {
  const checkpoint = (x: number, wave: Wave): Checkpoint => {
    const radius = smoothRadius(equation, x);
    const alongPhase = radius * Math.sqrt(Math.abs(frequencySquared(equation, x))) >= LEAST_CLEARANCE;
    const length = alongPhase ? direction * PHASE_STEP * radius : taylorStepLength(equation, x, direction);
    return { x, wave, end: x + length, alongPhase };
  };
  const advance = ({ x, wave, alongPhase }: Checkpoint, target: DD): Wave => {
    const length = alongPhase ? target.hi - x : 0;
    // Taylor's series covers what the rounding of that length leaves over.
    const [state, exponent] = stateOf(dd.sum(x, length), length ? stepAlongPhase(equation, x, wave, length) : wave);
    const { u, slope } = taylor(equation, state, target);
    return waveOf(u, slope, exponent);
  };
  const steps = [checkpoint(start, atStart)];
  const cache: Cache = { bytes: 0, clear: () => (steps.length = 1) };

  return (x) => {
    const known = steps.length;
    for (let last = steps[known - 1]; direction * (x.hi - last.end) > 0; steps.push(last)) {
      if (steps.length > MAX_TAYLOR_STEPS) throw lost(last.x);
      last = checkpoint(last.end, advance(last, dd.from(last.end)));
    }
    const from = steps[firstWhere(steps.length, (i) => direction * (x.hi - steps[i].end) <= 0)];
    charge(cache, BYTES_PER_STEP * (steps.length - known));
    return advance(from, x);
  };
}

/** A wave as a state of modest size, and the exponent that is left over. */
export function stateOf(x: DD, { u, slope }: Wave): [State, number] {
  const { exponent } = wide.sign(u) ? u : slope;
  return [{ x, u: wide.toDD(u, -exponent), slope: wide.toDD(slope, -exponent) }, exponent];
}

/** With v = (u′ − ℓu)/ω, the vector √ω·(u, v) turns by the phase, or hyperbolically in a barrier. */
function stepAlongPhase(equation: Equation, x: number, wave: Wave, length: number): Wave {
  const half = length / 2;
  const { sign, frequency } = oscillationAt(equation, dd.sum(x, half), half, 24);
  const [from, to] = [-1, 1].map((t) => {
    let [omega, rise] = [dd.ZERO, dd.ZERO];
    for (let j = frequency.length - 1; j >= 0; j--) {
      rise = dd.add(dd.scale(rise, t), omega);
      omega = dd.add(dd.scale(omega, t), frequency[j]);
    }
    return { omega, growth: dd.div(rise, dd.scale(omega, -2)) };
  });
  const phase = frequency.reduce((total, term, j) => (j % 2 ? total : dd.add(total, dd.over(term, j / 2 + 0.5))), dd.ZERO); // prettier-ignore

  const [{ u, slope }, exponent] = stateOf(dd.ZERO, wave);
  const v = dd.div(dd.sub(dd.times(slope, half), dd.mul(from.growth, u)), from.omega);
  // In a barrier, the factor e^phase is taken out of cosh and sinh.
  const decay = wide.toDD(exp(dd.scale(phase, -2), dd.HALF));
  const [sin, cos] = sign > 0 ? sinCosOfTurns(turnsOf(phase)) : [dd.sub(dd.HALF, decay), dd.add(dd.HALF, decay)];
  const size = exp(sign > 0 ? dd.ZERO : phase, dd.sqrt(dd.div(from.omega, to.omega)));
  const uEnd = dd.dot(u, cos, v, sin);
  const vEnd = dd.dot(v, cos, u, dd.scale(sin, -sign));
  const slopeEnd = dd.over(dd.dot(to.growth, uEnd, to.omega, vEnd), half);
  return scaled(waveOf(uEnd, slopeEnd, exponent), size);
}
