import { add, type DD, from, mul, sub } from "./double-double";

/** What it takes to write down a family's equation, so that one text serves double-double and any precision. */
export interface Arithmetic<T> {
  readonly from: (value: number) => T;
  readonly add: (a: T, b: T) => T;
  readonly sub: (a: T, b: T) => T;
  readonly mul: (a: T, b: T) => T;
}

export const DOUBLE_DOUBLE: Arithmetic<DD> = { from, add, sub, mul };
