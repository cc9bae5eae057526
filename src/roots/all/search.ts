// The search for all the roots of a function that is known only by its values.
import { ConvergenceError } from "../../numeric/errors";
import { fault } from "../../numeric/message";
import { FAINT, RootScanner } from "./scanner";
import { type Budget, Sampler, Unresolved } from "./sampler";
import { Subdivision } from "./subdivision";

export interface SearchSettings {
  readonly maxEvaluations: number;
  readonly skipNaN: boolean;
}

/** The places at which the whole line may be cut alternate in sign, and grow by this factor up to 1e16. */
const CUTS = { first: -0.7137, factor: -1.05, count: 760 };

/** An infinite interval is searched outward, so that the roots found before a failure are the nearest ones. */
export function searchRoots(f: (x: number) => unknown, lo: number, hi: number, settings: SearchSettings): Float64Array {
  const budget: Budget = { limit: settings.maxEvaluations, spent: 0 };
  const searches: { sampler: Sampler; scanner: RootScanner }[] = [];
  const search = (sampler: Sampler): void => {
    const scanner = new RootScanner(sampler, settings.skipNaN);
    searches.push({ sampler, scanner });
    scanner.scan(new Subdivision(sampler).knots());
  };
  // A set holds a root at the cut only once, and turns −0 into 0.
  const roots = (): Float64Array =>
    Float64Array.from(
      new Set(searches.flatMap(({ sampler, scanner }) => scanner.roots.map((x) => sampler.place(x)))),
    ).sort();
  try {
    const start = lo > -Infinity ? lo : hi < Infinity ? hi : cutOfLine(new Sampler(f, lo, hi, budget));
    if (lo > -Infinity || hi === Infinity) search(new Sampler(f, start, hi, budget));
    if (lo === -Infinity) search(new Sampler(f, 0 - start, Infinity, budget, true));
  } catch (error) {
    if (!(error instanceof Unresolved)) throw error;
    throw fault(ConvergenceError, "findRoots", error.words, roots());
  }
  return roots();
}

/** A place at which f has an ordinary value, so that neither half of the line is all underflow or NaN. */
function cutOfLine(f: Sampler): number {
  for (let i = 0, x = CUTS.first; i < CUTS.count; i++, x *= CUTS.factor) {
    const size = Math.abs(f.at(x));
    if (size > FAINT && size < Infinity) return x;
  }
  return CUTS.first;
}
