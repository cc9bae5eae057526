// Makes a mathjs factory, and its entry for help(), from a description of a function.
import * as mathjs from "mathjs";
import { DEPENDENCIES, type Dependencies, Host, type Implementation } from "./host";

/** Types in signatures. A string is listed so that mathjs does not round it to a number on the way in. */
export const REAL = "number | BigNumber | Fraction | bigint | string";
export const VECTOR = "Array | Matrix";

export interface Description {
  readonly name: string;
  readonly category: "Special functions" | "Quadrature" | "Roots";
  readonly syntax: readonly string[];
  readonly description: string;
  readonly examples: readonly string[];
  readonly seealso: readonly string[];
  readonly signatures: readonly string[];
  /** Serves all the signatures. */
  readonly run: (host: Host, args: unknown[]) => unknown;
}

/** A function of the core or of zerowalk/precise, which checks its own arguments. */
export function call<Result>(f: (...args: never[]) => Result, args: readonly unknown[]): Result {
  return f(...(args as never[]));
}

/** The signatures of a function whose last argument is an optional object. */
export function withOptions(...signatures: string[]): string[] {
  return signatures.flatMap((signature) => [signature, `${signature}, Object`]);
}

/** Users of zerowalk/precise will try its option. */
export function checkNoDigits(caller: string, options: unknown): void {
  if (!mathjs.isObject(options) || !Object.hasOwn(options as object, "digits")) return;
  throw new TypeError(
    `${caller}: unknown option "digits"; in mathjs, write math.config({ number: "BigNumber", precision })`,
  );
}

/** Each instance has a config of its own. */
const hosts = new WeakMap<object, Host>();

function cached<Value>(cache: WeakMap<object, Value>, key: object, create: () => Value): Value {
  const value = cache.get(key) ?? create();
  cache.set(key, value);
  return value;
}

export function define({ signatures, run, ...help }: Description): mathjs.FactoryFunction<unknown> {
  const { name } = help;
  // help() looks only in this table, which mathjs exports without a type.
  (mathjs as unknown as { docs: Record<string, unknown> }).docs[name] ??= help;

  // A second import merges its signatures with the first's, which mathjs allows only if they share the implementation.
  const functions = new WeakMap<object, Implementation>();
  const create = (math: Dependencies): Implementation =>
    cached(functions, math.config, () => {
      const host = cached(hosts, math.config, () => new Host(math));
      const implementation = (...args: unknown[]): unknown => run(host, args);
      return math.typed(name, Object.fromEntries(signatures.map((signature) => [signature, implementation])));
    });
  // The type of factory knows only mathjs's functions as dependencies, and not its classes or the mark "?".
  return mathjs.factory(name, DEPENDENCIES as never[], create as never);
}
