import { checkNoMore, checkOptions, type Interval, show } from "../numeric/checks";
import { ROOT_OPTIONS, startSearch } from "./arguments";
import type { Root, RootOptions } from "./types";
import { checkFiniteEnds, checkFunction, checkValue } from "./values";

/** As much of an AbortSignal as is used, so that neither the DOM's types nor Node's are needed. */
interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

/** The options of `findRootAsync`. */
export interface AsyncRootOptions extends RootOptions {
  /** An AbortSignal. An abort rejects with its reason at once, even while a value of f is pending. */
  readonly signal?: Signal;
}

/**
 * `findRoot` for an f that returns a promise. One value is awaited at a time, and every error is a rejection.
 * Derivatives and `onStep` stay synchronous.
 *
 * @example
 * const { root } = await findRootAsync(async (x) => Math.cos(x) - x, [0, 1], { signal: AbortSignal.timeout(1000) });
 */
export function findRootAsync(
  f: (x: number) => PromiseLike<number> | number,
  bracket: Interval,
  options?: AsyncRootOptions,
): Promise<Root>;
export async function findRootAsync(
  f: unknown,
  bracket: unknown,
  options?: unknown,
  ...extra: unknown[]
): Promise<Root> {
  const caller = "findRootAsync";
  const evaluate = checkFunction(caller, "f", f);
  const ends = checkFiniteEnds(caller, "bracket", bracket);
  checkNoMore(caller, extra, "findRootAsync(f, [a, b], { method, xtol, rtol, signal })");
  const given = checkOptions(caller, options, [...ROOT_OPTIONS, "signal"]);
  const search = startSearch(caller, ends, given);
  const signal = checkSignal(given.signal);
  while (!search.done) {
    const { x } = search;
    search.accept(checkValue(caller, "f", x, await (signal ? unlessAborted(signal, () => evaluate(x)) : evaluate(x))));
  }
  return search.result();
}

function checkSignal(value: unknown): Signal | undefined {
  if (value === undefined) return undefined;
  if (typeof value === "object" && value !== null) {
    const { aborted, addEventListener, removeEventListener } = value as Record<string, unknown>;
    const listens = typeof addEventListener === "function" && typeof removeEventListener === "function";
    if (listens && typeof aborted === "boolean") return value as Signal;
  }
  throw new TypeError(
    `findRootAsync: signal must be an AbortSignal, such as controller.signal, but got ${show(value)}`,
  );
}

/** The outcome of a job, which is neither started nor waited for after an abort. */
async function unlessAborted(signal: Signal, job: () => unknown): Promise<unknown> {
  throwIfAborted(signal);
  let wake = (): void => undefined;
  const aborted = new Promise<void>((resolve) => (wake = resolve));
  signal.addEventListener("abort", wake);
  try {
    // The race also takes up a late rejection of the job, which would otherwise go unhandled.
    const value = await Promise.race([aborted, job()]);
    throwIfAborted(signal);
    return value;
  } finally {
    signal.removeEventListener("abort", wake);
  }
}

function throwIfAborted(signal: Signal): void {
  if (signal.aborted) throw signal.reason;
}
