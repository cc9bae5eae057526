// A member of a family inside mathjs. It is still a member for the other entry points.
import type { Family } from "../index";
import { definitionOf, isFamily } from "../iter/family";
import type { Host } from "./host";
import { describe, isCollection, nearestDouble } from "./values";

/** What a query in BigNumbers needs to know. It is kept for any member, as config can change after one is made. */
export interface Origin {
  /** The member with its parameters taken exactly. */
  readonly exact: () => Family;
  readonly hasBigParameter: boolean;
}

const origins = new WeakMap<object, Origin>();

export function originOf(f: Family): Origin {
  return origins.get(f) ?? { exact: () => f, hasBigParameter: false };
}

/** Whether zerowalk/precise knows the member's equation. */
export function isBuiltIn(caller: string, f: unknown): boolean {
  const { name, parameters } = definitionOf(caller, f);
  return name !== "odePair" && parameters.filter(isFamily).every((inner) => isBuiltIn(caller, inner));
}

export function mathjsMember(host: Host, f: Family, origin: Origin = originOf(f)): unknown {
  const label = f.toString();
  const valueAt = (x: unknown): unknown => {
    const double = nearestDouble(x);
    if (double !== undefined) return host.double(f(double));
    const remedy = isCollection(x) ? "; for each entry, write map(x, f)" : "";
    throw new TypeError(`${label}: x must be a real number, but got ${describe(x)}${remedy}`);
  };
  origins.set(valueAt, origin);
  // mathjs formats a function as its syntax.
  return Object.assign(valueAt, f, { syntax: label });
}
