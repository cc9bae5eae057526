import { checkArgument, type Definition, definitionOf, type Family } from "../../iter/queries/family";
import { badNumber, checkInteger, checkNoMore, checkOptions, MAX_LENGTH, must } from "../../numeric/checks";
import { fault } from "../../numeric/message";
import { ladderOf } from "./families";
import { Recurrence } from "./recurrence";

export interface ValuesByOrderOptions {
  /** How many values. The last order must be within the family's limit. */
  readonly count: number;
  /** An array to fill and return in place of a new one. Any entries after the first `count` stay as they are. */
  readonly out?: Float64Array;
}

const NAME = "valuesByOrder";
const OPTIONS = ["count", "out"] as const;
const label = (): string => NAME;
const recurrences = /* @__PURE__ */ new WeakMap<Definition, Recurrence>();

/**
 * The values at x of f and of the members whose order, ℓ or degree is higher by 1, 2 and so on, in O(count) time. Each
 * is within 4 ulp of the larger of itself and its neighbours. f is a Bessel or Coulomb function, an orthogonal polynomial
 * or an associated Legendre function, or a derivative or orthonormal form of one.
 *
 * @example
 * valuesByOrder(besselJ(0), 12.5, { count: 51 }); // J₀(12.5) to J₅₀(12.5)
 * valuesByOrder(legendre(0), 0.5, { count: 3 }); // 1, 0.5, −0.125
 */
export function valuesByOrder(f: Family, x: number, options: ValuesByOrderOptions): Float64Array;
export function valuesByOrder(f: unknown, x: unknown, options: unknown, ...extra: unknown[]): Float64Array {
  const definition = definitionOf(NAME, f);
  checkNoMore(NAME, extra, "valuesByOrder(f, x, { count, out })");
  let recurrence = recurrences.get(definition);
  if (!recurrence) recurrences.set(definition, (recurrence = new Recurrence(ladderOf(definition))));
  const { maxOrder, maxIndex, sigma, oddIndex = 0, derivatives } = recurrence.ladder;
  const point = checkArgument(label, x);
  const given = checkOptions(NAME, options, OPTIONS);
  const count = checkInteger(NAME, "count", given.count, 0, MAX_LENGTH);
  if (count > maxIndex + 1) {
    throw badNumber(
      NAME,
      "count",
      `at most ${maxIndex + 1}, as the family ends at the order or degree ${maxOrder}`,
      count,
    );
  }
  // The members share a domain, so this also refuses an x outside it.
  const first = definition.values().at(point);
  const out = given.out === undefined ? new Float64Array(count) : checkOut(given.out, count);

  const isMirrored = point < 0 && !sigma;
  if (count > 1) recurrence.fill(out, count - 1, isMirrored ? -point : point);
  if (isMirrored) for (let i = (oddIndex + derivatives) % 2; i < count; i += 2) out[i] = -out[i];
  if (count > 0) out[0] = first;
  return out;
}

function checkOut(out: unknown, count: number): Float64Array {
  // The tag also knows an array from another realm.
  const isArray = out instanceof Float64Array || Object.prototype.toString.call(out) === "[object Float64Array]";
  if (!isArray) throw fault(TypeError, NAME, must("out", "be a Float64Array", out));
  const { length } = out as Float64Array;
  if (length < count) throw badNumber(NAME, "out.length", `at least count, which is ${count}`, length);
  return out as Float64Array;
}
