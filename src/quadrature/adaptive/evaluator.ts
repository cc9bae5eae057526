// The user's function, with its calls counted and its results checked.
import { isList, show } from "../../numeric/checks";
import { partsOf } from "../../numeric/message";
import { BudgetSpent } from "./subinterval";

export class Evaluator {
  evaluations = 0;
  /** How many numbers f returns in an array. It is undefined for a plain number, and before the first call. */
  length: number | undefined;
  /** The arrays that f has returned, which its parts share. */
  private readonly arrays = new Map<number, readonly number[]>();

  constructor(
    private readonly f: (x: number) => unknown,
    readonly budget: number,
  ) {}

  /** Part i of f(x). A plain number is part 0. */
  at(x: number, i: number): number {
    const known = this.length === undefined ? undefined : this.arrays.get(x);
    if (known) return known[i];
    if (this.evaluations >= this.budget) throw new BudgetSpent();
    const isFirst = this.evaluations++ === 0;
    const { f } = this;
    const y = f(x);
    if (typeof y === "number" && this.length === undefined) return y;

    // A copy, as f may write into one array each time.
    const parts = isList(y) ? Array.from(y) : [];
    if (isFirst && parts.length > 0) this.length = parts.length;
    if (parts.length !== this.length || !parts.every((part) => typeof part === "number")) {
      const first = this.length === undefined ? "a number" : `an array of ${this.length} numbers`;
      const allowed = isFirst ? "a number or an array of numbers" : `${first} each time, as it did at first`;
      throw new TypeError(`integrate: f must return ${allowed}, but f(${x}) is ${show(y)}`);
    }
    this.arrays.set(x, parts);
    return parts[i];
  }
}

/** Whether one of zerowalk's own functions has refused an x beyond its limit. */
export function isRefusal(error: unknown): boolean {
  return (
    error instanceof RangeError &&
    partsOf(error).some((part) => typeof part === "object" && "name" in part && part.name === "x")
  );
}
