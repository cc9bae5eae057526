// Argument checks. A wrong type is a TypeError and a wrong value a RangeError; both name argument, value and remedy.
import { argument, clause, fault, type Part, type Words, words } from "./message";

/** A closed interval: its lower end, then its upper end. */
export type Interval = readonly [number, number] | readonly number[] | Float64Array;

/** The most numbers that one returned array holds. */
export const MAX_LENGTH = 1e8;

/** A value as it reads in a message. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return value.name ? `the function ${value.name}` : "a function";
  if (isList(value)) {
    const items = Array.from({ length: Math.min(value.length, 4) }, (_, i) =>
      isList(value[i]) ? "[…]" : show(value[i]),
    );
    return `[${items.join(", ")}${value.length > 4 ? ", …" : ""}]`;
  }
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/** The words "name must …, but got value". */
export function must(subject: string | Part, allowed: Words, value: unknown): Words {
  const part = typeof subject === "string" ? argument(subject) : subject;
  const { name } = part;
  return words`${part} must ${{ role: "allowed", name, words: allowed }}, but got ${{ role: "value", name, value, words: show(value) }}`;
}

/** The error for an argument that had to be a number of some kind. */
export function badNumber(caller: string, name: string | Part, allowed: Words, value: unknown): TypeError | RangeError {
  return fault(typeof value === "number" ? RangeError : TypeError, caller, must(name, ["be ", allowed], value));
}

function bound(limit: number): string {
  return Math.abs(limit) < 1e5 || limit % 1e5 !== 0 ? String(limit) : limit.toExponential().replace("e+", "e");
}

export function checkFinite(caller: string, name: string, value: unknown): number {
  if (typeof value === "number" && Number.isFinite(value)) return value;
  throw badNumber(caller, name, "a finite number", value);
}

export function checkSize(caller: string, name: string, value: unknown): number {
  if (typeof value === "number" && value >= 0 && value < Infinity) return value;
  throw badNumber(caller, name, "a finite number that is 0 or more", value);
}

export function checkBetween(caller: string, name: string, value: unknown, min: number, max: number): number {
  if (typeof value === "number" && value >= min && value <= max) return value;
  throw badNumber(caller, name, `a number from ${bound(min)} to ${bound(max)}`, value);
}

export function checkAbove(caller: string, name: string, value: unknown, floor: number, max: number): number {
  if (typeof value === "number" && value > floor && value <= max) return value;
  throw badNumber(caller, name, `a number above ${bound(floor)} and at most ${bound(max)}`, value);
}

export function checkInteger(caller: string, name: string, value: unknown, min: number, max: number): number {
  if (typeof value === "number" && Number.isInteger(value) && value >= min && value <= max) return value;
  throw badNumber(caller, name, `an integer from ${bound(min)} to ${bound(max)}`, value);
}

/** One of a few names. The first is the default. */
export function checkChoice<Choice extends string>(
  caller: string,
  name: string,
  value: unknown,
  choices: readonly Choice[],
): Choice {
  const choice = value === undefined ? choices[0] : choices.find((candidate) => candidate === value);
  if (choice) return choice;
  const allowed = `be one of ${choices.map(show).join(", ")}`;
  throw fault(typeof value === "string" ? RangeError : TypeError, caller, must(name, allowed, value));
}

/** An option that is false unless given. */
export function checkFlag(caller: string, name: string, value: unknown = false): boolean {
  if (typeof value !== "boolean") throw fault(TypeError, caller, must(name, "be true or false", value));
  return value;
}

/** Two numbers in either order, neither of them NaN. */
export function checkEnds(caller: string, name: string, value: unknown): [number, number] {
  if (!isList(value) || value.length !== 2 || typeof value[0] !== "number" || typeof value[1] !== "number") {
    throw fault(TypeError, caller, must(name, "be an array of two numbers [a, b]", value));
  }
  if (!Number.isNaN(value[0]) && !Number.isNaN(value[1])) return [value[0], value[1]];
  throw fault(RangeError, caller, must(name, "not hold NaN", value));
}

export function checkInterval(caller: string, name: string, value: unknown): [number, number] {
  const [a, b] = checkEnds(caller, name, value);
  if (a > b) throw reversedInterval(caller, name, [a, b]);
  return [a, b];
}

export function reversedInterval(caller: string, name: string, [a, b]: unknown[]): RangeError {
  return fault(
    RangeError,
    caller,
    clause("reversed", `${name} ${show([a, b])} is reversed; write ${show([b, a])}`, [a, b]),
  );
}

/** An options object, or nothing, with no keys but the allowed ones. Their values are still to be checked. */
export function checkOptions<Key extends string>(
  caller: string,
  value: unknown,
  allowed: readonly Key[],
): Partial<Record<Key, unknown>> {
  if (value === undefined) return {};
  if (typeof value !== "object" || value === null || isList(value)) {
    throw fault(TypeError, caller, must("options", `be an object { ${allowed.join(", ")} }`, value));
  }
  for (const key of Object.keys(value)) {
    if (!(allowed as readonly string[]).includes(key)) {
      throw fault(
        TypeError,
        caller,
        `unknown option ${show(key)}; the options are ${allowed.join(", ")}${aboutDigits(key === "digits")}`,
      );
    }
  }
  return value;
}

/** Refuses arguments beyond a function's last, which would otherwise be dropped unseen. */
export function checkNoMore(caller: string, extra: readonly unknown[], usage: string): void {
  if (extra.length === 0) return;
  const hint = aboutDigits(extra.some((value) => "digits" in Object(value)));
  throw fault(TypeError, caller, `got the extra argument ${show(extra[0])}; write ${usage}${hint}`);
}

function aboutDigits(isGiven: boolean): string {
  return isGiven ? '; only zerosOf, nthZero and the rules of "zerowalk/precise" take digits' : "";
}
