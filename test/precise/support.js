import { readFileSync } from "node:fs";
import { bignumberDependencies, create } from "mathjs";
import * as precise from "zerowalk/precise";

/** Decimal arithmetic that owes nothing to ours. */
export const { BigNumber: Big } = create({ bignumberDependencies }, { precision: 1020 });

export const rowsOf = (path) =>
  readFileSync(new URL(path, import.meta.url), "utf8")
    .trim()
    .split("\n")
    .map(JSON.parse);

/** A true value as zerowalk must print it. */
export const printed = (truth, digits) => (new Big(truth).isZero() ? "0" : new Big(truth).toPrecision(digits));

export function memberOf({ f, args, derivative }) {
  const member = precise[f](...args);
  return derivative ? precise.derivativeOf(member) : member;
}
