// The walk along the zeros of K_ν in the upper half-plane. They lie on the curve where π·|I_ν(−z)| = |K_ν(−z)|, which
// runs from the negative real axis towards the turning point iν. Along it u = √z·K oscillates without growing, so
// errors do not grow either, and the phase ∫√Q dz of u″ + Q·u = 0 is real and gains π from one zero to the next.
import * as complex from "../../numeric/complex";
import type { Complex } from "../../numeric/complex";
import * as dd from "../../numeric/double-double";
import type { DD } from "../../numeric/double-double";
import { turnedByPi } from "../../numeric/gamma";
import { lost } from "../../numeric/message";
import * as wide from "../../numeric/wide";
import type { Wide } from "../../numeric/wide";
import { modifiedSolution } from "../modified-values";
import { MAX_REACH, type State, taylorStep } from "./taylor-step";

/**
 * The curve meets the axis within 0.01 of −ν times this, the Laplace limit: the root of √(1 + x²) = asinh(1/x), where
 * the exponent in Debye's expansions of I and K vanishes.
 */
const CROSSING = 0.6627434193491816;
/** A trapezoidal step of this many radians leaves an error of a sixth of its cube, so it is the last. */
const SETTLED = 1e-7;
/** A guess is within a small part of a radian, and the iteration is of third order. */
const MAX_ITERATIONS = 8;
/** The most Taylor steps between two zeros. Only orders below 8 or so need more than one. */
const MAX_STEPS = 16;

/** The zeros of K_ν with 0 < arg z ≤ π, for ν ≥ 3/2, from the real axis upward. */
export function upperZeros(nu: number): Complex[] {
  const mu = dd.plus(dd.product(nu, nu), -0.25);
  // At ν = 3/2, 7/2, … a zero comes through the cut, and it moves up by one place as ν grows by 2. This is exact.
  const offset = ((nu - 1.5) % 2) / 2;
  const count = Math.floor((nu - 1.5) / 2) + 1;
  const zeros: Complex[] = [];
  let state = startOf(nu);
  for (let k = 0; k < count; k++) {
    const near = settle(mu, advance(mu, state, Math.PI * (k === 0 ? offset : 1)));
    state = near.state;
    zeros.push(near.zero);
  }
  if (offset === 0) zeros[0].im = 0;
  return zeros;
}

/** On the upper side of the cut, i·K_ν(−x) = π·I_ν(x) + (sin νπ + i·cos νπ)·K_ν(x) (DLMF 10.34.2). */
function startOf(nu: number): State {
  const order = dd.from(nu);
  const x = dd.from(CROSSING * nu);
  const I = modifiedSolution({ kind: "I", order, scaled: false, partOfK: wide.ZERO }).at(x);
  const K = modifiedSolution({ kind: "K", order, scaled: false, partOfK: wide.from(dd.scale(dd.PI, 0.5)) }).at(x);
  const { sin, cos } = turnedByPi(order);
  // A constant factor moves no zero, so K(x) is divided out, and √x is taken as 1.
  const mixed = (ofI: Wide, ofK: Wide): complex.ComplexDD => ({
    re: wide.toDD(wide.div(wide.add(wide.times(ofI, dd.PI), wide.mul(sin, ofK)), K.u)),
    im: wide.toDD(wide.div(wide.mul(cos, ofK), K.u)),
  });
  const u = mixed(I.u, K.u);
  const slope = complex.addDD(
    mixed(wide.neg(I.slope), wide.neg(K.slope)),
    complex.timesDD(u, dd.div(dd.from(-0.5), x)),
  );
  return { z: { re: dd.neg(x), im: dd.ZERO }, u, slope };
}

/** dz per radian of phase, up the curve: 1/√Q = −iz/√(z² + μ). */
function directionAt(mu: DD, z: Complex): Complex {
  const square = complex.mul(z, z);
  return complex.div({ re: z.im, im: -z.re }, complex.sqrt({ re: square.re + mu.hi, im: square.im }));
}

/** Carries the solution along the curve by a phase, which is integrated by the midpoint rule. */
function advance(mu: DD, state: State, phase: number): State {
  for (let steps = 0; phase > 0; steps++) {
    const z = complex.rounded(state.z);
    if (steps === MAX_STEPS) throw lost(z.re);
    const direction = directionAt(mu, z);
    const part = Math.min(phase, (MAX_REACH * complex.abs(z)) / complex.abs(direction));
    const midpoint = complex.add(z, complex.times(direction, part / 2));
    state = taylorStep(mu, state, complex.times(directionAt(mu, midpoint), part));
    phase -= part;
  }
  return state;
}

/** The trapezoidal iteration on the pair (u, u′/√Q) with Q frozen, as on the real line: Δz = −2h/(2 + h²)/√Q. */
function settle(mu: DD, state: State): { zero: Complex; state: State } {
  for (let i = 0; i < MAX_ITERATIONS; i++) {
    const ratio = complex.div(complex.rounded(state.u), complex.rounded(state.slope));
    const h = complex.div(ratio, directionAt(mu, complex.rounded(state.z)));
    const radians = complex.abs(h);
    // From further off, the iteration might reach a neighbour and so skip a zero.
    if (!(radians < 0.5)) break;
    const square = complex.mul(h, h);
    const step = complex.div(complex.times(ratio, -2), { re: 2 + square.re, im: square.im });
    if (radians < SETTLED) return { zero: complex.rounded(complex.addDD(state.z, complex.toDD(step))), state };
    state = taylorStep(mu, state, step);
  }
  throw lost(state.z.re.hi);
}
