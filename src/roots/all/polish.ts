// Narrows a change of sign between two knots to neighbouring doubles.
import { ConvergenceError } from "../../numeric/errors";
import { hasClause } from "../../numeric/message";
import { findRoot } from "../find-root";
import type { Root } from "../types";
import type { Knot, Sample, Sampler } from "./sampler";

/** Noise can look like a pole from close by, but it stays within so many times the knots' values. */
const NOISE = 12;

/** @returns The root, a NaN that was met on the way, or nothing if a pole too faint for the fit is there. */
export function polish(f: Sampler, lo: Knot, hi: Knot): Sample | undefined {
  const pole = lo.pole ?? hi.pole;
  const far = pole === lo.pole ? hi.x : lo.x;
  // With the pole cancelled, f is nearly straight again.
  const factorAt = (x: number): number => (pole === undefined ? 1 : Math.abs((x - pole) / (far - pole)));
  let last: Sample = lo;
  // An error of f's own must pass through, whatever it says.
  const call = { isPending: false };
  const product = (x: number): number => {
    call.isPending = true;
    last = x === lo.x ? lo : x === hi.x ? hi : f.sample(x);
    call.isPending = false;
    return last.value * factorAt(x) || last.value;
  };
  try {
    const { root, value } = findRoot(product, [lo.x, hi.x], { rtol: 0 });
    return { x: root, value };
  } catch (error) {
    if (call.isPending || !(error instanceof ConvergenceError)) throw error;
    if (Number.isNaN(last.value)) return last;
    if (!hasClause(error, "pole")) throw error;
    const { root, value } = error.result as Root;
    const sizes = [lo, hi].map((knot) => Math.abs(knot.value * factorAt(knot.x)));
    return Math.abs(value) <= NOISE * Math.max(...sizes) ? { x: root, value } : undefined;
  }
}
