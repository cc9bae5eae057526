// The integral of a function whose values are mathjs's: real or complex, single or in an array or a matrix.
import { isComplex, isMatrix } from "mathjs";
import * as core from "../index";
import { isList, show } from "../numeric/checks";
import { realValue } from "./callbacks";
import { call } from "./define";
import type { Host } from "./host";
import { describe } from "./values";

/** Ends the attempt that took f for real. */
class TurnedComplex extends Error {}

/** f as the core takes it: each value becomes a number or a flat list of numbers, and the integral goes the way back. */
class Integrand {
  calls = 0;
  /** Whether an imaginary part has been met. From then on, each entry takes two places in the list. */
  isComplex = false;
  /** What f threw last. It may be the ConvergenceError of another solver, which keeps its own result. */
  thrown: unknown;
  /** The first value, whose size and type the integral gets. */
  private first?: { readonly x: number; readonly value: unknown; readonly size: readonly number[] };
  /** The entries met while f seemed real, so that a second attempt need not ask for them again. */
  private readonly known = new Map<number, unknown[]>();

  constructor(
    private readonly host: Host,
    private readonly f: (x: number) => unknown,
  ) {}

  readonly at = (x: number): number | number[] => {
    const entries = (this.isComplex ? this.known.get(x) : undefined) ?? this.entriesAt(x);
    if (this.isComplex) return entries.flatMap((entry) => partsOf(x, entry));
    this.known.set(x, entries);
    const reals = entries.map((entry) => {
      const [re, im] = partsOf(x, entry);
      // mathjs may give a complex NaN or infinity where a real formula has no value.
      if (!Number.isFinite(im)) return NaN;
      if (im === 0) return re;
      this.isComplex = true;
      throw new TurnedComplex();
    });
    return this.first?.size.length ? reals : reals[0];
  };

  present({ value, error }: core.Integral<number | Float64Array>): unknown {
    const parts = typeof value === "number" ? [value] : value;
    let i = 0;
    const build = (size: readonly number[]): unknown => {
      if (size.length > 0) return Array.from({ length: size[0] }, () => build(size.slice(1)));
      return this.isComplex ? this.host.complex(parts[i++], parts[i++]) : parts[i++];
    };
    // The core bounds the error of each part, and this the modulus.
    const bound = this.isComplex ? Math.SQRT2 * error : error;
    const result = { value: build(this.first?.size ?? []), error: bound, evaluations: this.calls };
    return this.host.present(result, [isMatrix(this.first?.value) ? this.first.value : []]);
  }

  private valueAt(x: number): unknown {
    this.calls++;
    try {
      return this.f(x);
    } catch (error) {
      this.thrown = error;
      throw error;
    }
  }

  private entriesAt(x: number): unknown[] {
    const value = this.valueAt(x);
    const data = isMatrix(value) ? value.toArray() : value;
    const first = (this.first ??= { x, value, size: sizeOf(data) });
    const flatten = (item: unknown, size: readonly number[]): unknown[] => {
      if (size.length === 0 && !isList(item)) return [item];
      if (isList(item) && item.length === size[0])
        return Array.from(item).flatMap((row) => flatten(row, size.slice(1)));
      const wanted = first.size.length > 0 ? `have the size ${show(first.size)}` : "be a single number";
      const model = first.x === x ? "in every row" : `as f(${first.x}) did`;
      throw new TypeError(`integrate: f(${x}) must ${wanted}, ${model}, but got ${describe(value)}`);
    };
    return flatten(data, first.size);
  }
}

/** This limit ends an array that holds itself. */
const MAX_DIMENSIONS = 32;

function sizeOf(data: unknown): number[] {
  const size = [];
  for (let item = data; isList(item) && size.length < MAX_DIMENSIONS; item = item[0]) size.push(item.length);
  return size;
}

function partsOf(x: number, entry: unknown): [re: number, im: number] {
  return isComplex(entry) ? [entry.re, entry.im] : [realValue("integrate", "f", x, entry), 0];
}

/** f counts as real until it shows otherwise, so a real one costs what it does in the core, and gives a number. */
export function integralOf(host: Host, f: (x: number) => unknown, limits: unknown, options: unknown): unknown {
  const integrand = new Integrand(host, f);
  const attempt = (): unknown => {
    try {
      return integrand.present(call(core.integrate, [integrand.at, limits, options]));
    } catch (error) {
      if (error instanceof TurnedComplex) return attempt();
      if (!(error instanceof core.ConvergenceError) || error === integrand.thrown) throw error;
      throw Object.assign(error, { result: integrand.present(error.result as core.Integral) });
    }
  };
  return attempt();
}
