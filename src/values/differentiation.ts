// The cells of f′, from the series of f.
import { exponentOf } from "../numeric/bits";
import * as dd from "../numeric/double-double";
import { derivative, product, quotient } from "../numeric/power-series";
import type { Differentiation } from "./layout";

export const DIFFERENTIATION: Differentiation = {
  taylor: ({ first, rest, exponent }, half) => ({
    first: first.slice(1).map((term, j) => dd.times(term, j + 1)),
    rest: rest.map((term, j) => term * (first.length + j)),
    exponent: exponent - exponentOf(half),
  }),

  // For f = A·sin θ and c = A′/(A·ω), f′ = A·ω·√(1 + c²)·sin(θ + π/2 − atan c). c is small, so plain doubles carry it.
  oscillation({ sign, frequency, growth }) {
    const omega = frequency.slice(0, growth.length).map((term) => term.hi);
    const c = quotient(growth, omega);
    const secantSquared = product(c, c);
    secantSquared[0]++;
    const turn = quotient(derivative(c), secantSquared);
    const [stretch, swell] = [quotient(derivative(omega), omega), product(turn, c)];
    return {
      sign,
      frequency: frequency.map((term, j) => dd.plus(term, -(turn[j] ?? 0))),
      growth: swell.map((term, j) => growth[j] + stretch[j] + term),
    };
  },
};
