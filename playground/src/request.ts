// What solving for zeros and for a rule have in common.
import * as core from "../../src/index";
import type { Interval } from "./interval";
import { endsOf, parametersOf, type State } from "./state";

/** Beyond these, an interval's length and its axis overflow or underflow. */
const FARTHEST_END = 1e300;
const SHORTEST_LENGTH = 1e-300;

/** Calls the subject's function, which checks the arguments, and gives the call as source text too. */
export function callCore(state: State, interval?: Interval): { value: unknown; call: string } {
  const { name, options } = state.subject;
  const given = options
    .map((option) => [option.name, option.takes === "interval" ? interval : state.settings[option.name]] as const)
    .filter(([, value]) => value !== undefined);
  const fields = given.map(([key, value]) => `${key}: ${JSON.stringify(value).replace(",", ", ")}`);
  const values = [...parametersOf(state), ...(given.length > 0 ? [Object.fromEntries(given)] : [])];
  const texts = values.map((value) => (typeof value === "number" ? value : `{ ${fields.join(", ")} }`));
  return { value: (core[name] as (...values: unknown[]) => unknown)(...values), call: `${name}(${texts.join(", ")})` };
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
