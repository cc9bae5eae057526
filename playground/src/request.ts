// What solving for zeros and for a rule have in common.
import * as core from "../../src/index";
import type { Interval } from "./catalog";
import { endsOf, type State } from "./state";

/** Beyond these, an interval's length and its axis overflow or underflow. */
const FARTHEST_END = 1e300;
const SHORTEST_LENGTH = 1e-300;

/** Calls the subject's function. The library checks the arguments. */
export function callCore({ subject }: State, values: readonly unknown[]): unknown {
  return (core[subject.name] as (...values: readonly unknown[]) => unknown)(...values);
}

export function intervalOf(state: State, fitted: Interval): Interval {
  const [from, to] = endsOf(state, fitted);
  if (from >= to) throw new RangeError(`The interval runs from ${from} to ${to}, but “from” must be below “to”.`);
  if (Math.max(-from, to) > FARTHEST_END || to - from < SHORTEST_LENGTH) {
    throw new RangeError(
      `[${from}, ${to}] cannot be drawn. The ends must be within ±${FARTHEST_END}, and at least ${SHORTEST_LENGTH} apart.`,
    );
  }
  return [from, to];
}

export function program(imports: readonly string[], lines: readonly string[]): string {
  return [`import { ${[...imports].sort().join(", ")} } from "zerowalk";`, "", ...lines, ""].join("\n");
}
