// A run of a member's zeros, to a number of digits.
import { type Definition, labelOf } from "../../iter/queries/family";
import { checkFinitelyMany } from "../../iter/queries/queries";
import type { ZeroList } from "../../iter/route/zero-list";
import { argument, fault, words } from "../../numeric/message";
import type { Float } from "../arithmetic/float";
import type { Precision } from "../arithmetic/precision";
import { certify } from "./certify";
import { costOfCross, refineCross } from "./cross";
import { checkNumbering } from "./guide";
import { memberOf, outline } from "./members";
import { type Guide, refineZeros } from "./refine";
import type { Ring } from "./ring";
import { workPerZero, workToReach } from "./work";

export function refined(
  caller: string,
  definition: Definition,
  guide: ZeroList,
  first: number,
  count: number,
  digits: number,
): Float[] {
  const member = memberOf(caller, definition);
  const label = labelOf(definition);
  if (count === 0) return [];
  checkFinitelyMany(caller, definition, count, "give a finite interval or { count }");
  const outlined = outline(member);
  const { symmetric, origin, rho, ring } = outlined;
  const isFromOrigin = ring !== undefined || (rho !== undefined && origin === undefined);
  const nearest = isFromOrigin ? guide.at(first) : 1;
  if (nearest === Number.MIN_VALUE) {
    const next = argument("first", first + 1, `zero ${first + 1}`);
    throw fault(
      RangeError,
      caller,
      words`zero ${first} of ${label} lies below 5e-324, which is the limit; begin with ${next}`,
    );
  }
  const last = first + count - 1;
  const subject = count === 1 ? `zero ${first} of ${label}` : `${count} zeros of ${label}`;
  const job = { caller, subject, digits, inputs: member.inputs };
  if (ring) {
    const run = (precision: Precision): Float[] => {
      const solution = member.solutionAt(precision);
      return refineCross(precision, solution.equation, solution.ring as Ring, guide, first, last);
    };
    const found = certify({ ...job, ...costOfCross(ring, guide, first, last), run });
    // After the time limit has bounded the count.
    checkNumbering(caller, definition, ring, first, last);
    return found;
  }
  const farthest = symmetric ? Math.min(last, guide.count + 1 - first) : last;
  const decades = Math.max(0, -Math.log10(nearest), -0.3 * (rho?.log2 ?? 0));
  return certify({
    ...job,
    loss: 2 * Math.log2(guide.count < Infinity ? guide.count : last) - (outlined.margin?.log2 ?? 0),
    work: (precision) =>
      workToReach(precision, farthest, decades, guide.count < Infinity) +
      (symmetric ? Math.min(count, guide.count / 2) : count) * workPerZero(precision),
    run: (precision) =>
      refineZeros(precision, member.solutionAt(precision), guide as Guide, first, last).map(({ x }) => x),
  });
}
