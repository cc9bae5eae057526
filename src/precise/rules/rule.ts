// What the rules share: their options, their interval, and the way from points to strings.
import { checkAbove, checkInteger, checkNoMore, checkOptions, MAX_LENGTH, must } from "../../numeric/checks";
import { fault } from "../../numeric/message";
import { MAX_PARAMETER } from "../../special/limits";
import { certify, checkDigits, type DigitsOptions } from "../engine/certify";
import { toDecimal } from "../arithmetic/decimal";
import { pow } from "../arithmetic/elementary";
import { type Exact, exactly, readExact, type Real } from "../arithmetic/exact";
import { difference, type Float, ONE, scale, sum } from "../arithmetic/float";
import type { Point } from "./gauss";
import { compare, readEnds } from "../arithmetic/interval";
import { checkClearOf } from "../engine/members";
import type { Precision } from "../arithmetic/precision";
import { workPerZero, workToReach } from "../engine/work";

/** A quadrature rule in decimal strings: the integral of f is about Σ weights[i]·f(nodes[i]). The nodes ascend. */
export interface Rule {
  nodes: string[];
  weights: string[];
}

/** The options of a rule on a finite range. */
export interface RuleOptions extends DigitsOptions {
  /** The range of integration. The default is [−1, 1]. */
  readonly interval?: readonly Real[] | Float64Array;
}

/** A call for a rule, with the arguments that all rules have checked. */
export class RuleCall<Key extends string = never> {
  readonly options: Partial<Record<Key | "digits", unknown>>;
  readonly digits: number;
  private readonly inputs: Exact[] = [];
  private ends: readonly Exact[] = [exactly(-1), exactly(1)];

  /** @param rest The options, and anything after them. */
  constructor(
    readonly caller: string,
    readonly n: number,
    [options, ...extra]: readonly unknown[],
    keys: readonly Key[],
    [least, most] = [1, MAX_LENGTH],
  ) {
    checkInteger(caller, "n", n, least, most);
    checkNoMore(caller, extra, `the options last, as { ${[...keys, "digits"].join(", ")} }`);
    this.options = checkOptions(caller, options, [...keys, "digits"]);
    this.digits = checkDigits(caller, this.options.digits);
    const { interval } = this.options as { interval?: unknown };
    if (interval === undefined) return;
    const [a, b] = readEnds(caller, interval).exact;
    if (!a || !b || compare(a, b) === 0) {
      throw fault(RangeError, caller, must("interval", "have a finite length above 0", interval));
    }
    this.ends = [a, b];
  }

  /** Reads an exponent of the weight function. */
  exponent(name: string, written: unknown): Exact {
    const value = readExact(this.caller, name, written);
    checkClearOf(this.caller, name, written, value, -1);
    checkAbove(this.caller, name, value.nearest, -1, MAX_PARAMETER);
    this.inputs.push(value);
    return value;
  }

  /** Moves points from [−1, 1] to the interval. The weights grow as the given power of its length. */
  placed(precision: Precision, points: readonly Point[], power: Float = ONE): Point[] {
    const { mul, read } = precision;
    const [a, b] = this.ends.map(read);
    const [middle, half] = [scale(sum(a, b), -1), scale(difference(b, a), -1)];
    const stretch = pow(precision, half, power);
    return points.map(({ x, weight }) => ({
      x: precision.sumOrZero(middle, mul(half, x)),
      weight: mul(weight, stretch),
    }));
  }

  /** @param furtherWork The multiplications beyond those for n zeros. */
  finish(pointsAt: (precision: Precision) => Point[], furtherWork: (bits: number) => number = () => 0): Rule {
    const { caller, n, digits } = this;
    const values = certify({
      caller,
      subject: `the rule for n = ${n}`,
      digits,
      inputs: [...this.inputs, ...this.ends],
      loss: 4 * Math.log2(n),
      work: (precision) => workToReach(precision, 1) + n * workPerZero(precision) + furtherWork(precision.bits),
      run: (precision) => pointsAt(precision).flatMap(({ x, weight }) => [x, weight]),
    });
    const column = (parity: number): string[] =>
      values.filter((_, i) => i % 2 === parity).map((value) => toDecimal(value, digits));
    return { nodes: column(0), weights: column(1) };
  }
}
