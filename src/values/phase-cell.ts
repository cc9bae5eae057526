// A cell far from turning points and singular points, which spans many zeros: an amplitude times the sine of a phase.
import { snap } from "../numeric/bits";
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import { fraction, lowPart, SINE_GRID, sinCosOfTurns, sineOfTurns, TURNS_PER_RADIAN } from "../numeric/sine";
import type { Oscillation } from "../ode-pairs/frequency";
import { Cell } from "./cell";
import type { TaylorSeries } from "./taylor-series";

/** The degree of the amplitude and of the phase. (1/32)^12 is 1e-18. */
export const PHASE_DEGREE = 12;
/** gridOf(−16). A multiple of that times the square of another is exact. */
const BEND_GRID = 103079215104;

/**
 * It inherits the amplitude at the centre as a constant polynomial, and keeps its other terms in the same array:
 * - 1 to 12: the amplitude over that constant. It changes so little that plain doubles do.
 * - 22 to 34: the phase in turns. Its first three terms have a second part, in 13 to 15.
 */
export class PhaseCell extends Cell {
  /** @param series The function's value and slope at the centre. */
  constructor(centre: number, half: number, { frequency, growth }: Oscillation, series: TaylorSeries) {
    const [sine, slope] = series.first;
    const cosine = dd.div(dd.sub(slope, dd.times(sine, growth[0])), frequency[0]);
    const size = dd.sqrt(dd.dot(sine, sine, cosine, cosine));
    super(centre, half, { ...series, first: [size] });
    const a = this.numbers;
    for (let j = 0; j <= PHASE_DEGREE; j++) {
      // A′ = growth·A.
      for (let i = 0; i < j; i++) a[j] += ((i ? a[i] : 1) * growth[j - 1 - i]) / j;
      const { hi, lo } = j
        ? dd.over(dd.mul(frequency[j - 1], TURNS_PER_RADIAN), j)
        : angleOf(dd.div(sine, size), dd.div(cosine, size));
      const head = j === 0 || j === 2 ? snap(hi, BEND_GRID) : hi;
      a.push(head);
      if (j < 3) a[13 + j] = hi - head + lo;
    }
  }

  override at(x: number): number {
    const a = this.numbers;
    const t = (x - a[20]) * a[21];
    const square = t * t;
    // The linear term may be huge. Without its whole turns, it is cut into a head and a tail like the others.
    const linear = a[23] * t;
    const within = snap(fraction(linear), BEND_GRID);
    const near = snap(t, BEND_GRID);
    const rest =
      t * (a[14] + square * (a[25] + square * (a[27] + square * (a[29] + square * (a[31] + square * a[33]))))) +
      square * (a[15] + square * (a[26] + square * (a[28] + square * (a[30] + square * (a[32] + square * a[34])))));
    const sine = sineOfTurns(
      a[22] + within + a[24] * near * near,
      a[13] + (fraction(linear) - within) + dd.productError(a[23], t, linear) + a[24] * (t - near) * (t + near) + rest,
    );

    const change =
      t * (a[1] + square * (a[3] + square * (a[5] + square * (a[7] + square * (a[9] + square * a[11]))))) +
      square * (a[2] + square * (a[4] + square * (a[6] + square * (a[8] + square * (a[10] + square * a[12])))));
    // The amplitude's head has 26 bits, as the sine's has, so their product is exact.
    const size = snap(a[16], SINE_GRID);
    const head = size * sine;
    const tail = size * lowPart[0] + (a[16] - size + a[0] + a[16] * change) * (sine + lowPart[0]);
    const value = head + tail;
    lowPart[0] = tail - (value - head);
    return value;
  }
}

/** The angle in turns. Adding the sine of the error converges in third order, and starts within a quarter turn. */
function angleOf(sine: DD, cosine: DD): DD {
  let turns = dd.from(cosine.hi < 0 ? 0.5 : 0);
  for (let steps = 0; steps < 5; steps++) {
    const [sin, cos] = sinCosOfTurns(turns);
    turns = dd.add(turns, dd.mul(dd.sub(dd.mul(sine, cos), dd.mul(cosine, sin)), TURNS_PER_RADIAN));
  }
  return turns;
}
