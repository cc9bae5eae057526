// Reduces a phase to a small offset and a sign, keeping the offset's relative accuracy.
import { DOUBLE_BITS, fixedPi, toFixed, toWide } from "./big-fixed";
import * as dd from "./double-double";
import * as wide from "./wide";
import type { Wide } from "./wide";

/** Stands for the wave sign·sin(θ − π·offset), with the offset in (−½, ½]. Its zeros are at θ = π·(k + offset). */
export interface PhaseShift {
  readonly offset: Wide;
  readonly sign: 1 | -1;
}

/** The wave sin(θ + π·halfTurns). */
export function phaseShift(halfTurns: dd.DD): PhaseShift {
  const nearest = Math.round(halfTurns.hi);
  const whole = halfTurns.hi - nearest === -0.5 && halfTurns.lo < 0 ? nearest - 1 : nearest;
  return { offset: wide.from(dd.neg(dd.plus(halfTurns, -whole))), sign: whole % 2 ? -1 : 1 };
}

/** The wave sin(θ + π·halfTurns + radians). */
export function phaseShiftBy(halfTurns: dd.DD, radians: number): PhaseShift {
  if (Math.abs(radians) < 1e3) {
    const shift = phaseShift(dd.add(halfTurns, dd.div(dd.from(radians), dd.PI)));
    // Double-double leaves an error of up to 1e-25, which must be negligible beside the offset.
    if (radians === 0 || Math.abs(wide.toNumber(shift.offset)) > 1e-3) return shift;
  }
  return exactPhaseShift(halfTurns, radians);
}

function exactPhaseShift(halfTurns: dd.DD, radians: number): PhaseShift {
  const bits = DOUBLE_BITS + 256;
  const shift = BigInt(bits);
  const total =
    toFixed(halfTurns.hi, bits) + toFixed(halfTurns.lo, bits) + (toFixed(radians, bits) << shift) / fixedPi(bits);
  const whole = (total + (1n << (shift - 1n))) >> shift;
  return { offset: toWide((whole << shift) - total, bits), sign: whole % 2n ? -1 : 1 };
}
