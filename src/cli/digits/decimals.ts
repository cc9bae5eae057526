// The elementary functions on mathjs's big decimals. Each value carries an estimate of its error, so that digits lost
// anywhere in a formula show in its result.
import type { BigNumber } from "mathjs";

export interface Estimate {
  readonly value: BigNumber;
  readonly error: BigNumber;
}

type Method = (...values: BigNumber[]) => BigNumber;
type Operation = (...operands: Estimate[]) => Estimate;

/** The class of a decimal, which holds its precision and its way of rounding. */
interface DecimalClass {
  new (value: BigNumber | number | string): BigNumber;
  readonly precision: number;
  readonly ROUND_UP: number;
  readonly ROUND_DOWN: number;
  atan2(y: BigNumber, x: BigNumber): BigNumber;
  clone(settings: { rounding: number }): DecimalClass;
}

/** The last digits of any rounded value count as wrong. A change of that size also survives the next rounding. */
const UNSURE_DIGITS = 3;
/** Some of the decimals' functions work to as many digits as their argument's exponent is large. */
const MAX_EXPONENT = 5000;

const classOf = (value: BigNumber): DecimalClass => value.constructor as DecimalClass;
const roundingOf = (value: BigNumber): BigNumber => value.abs().times(`1e${UNSURE_DIGITS - classOf(value).precision}`);

export const exact = (value: BigNumber): Estimate => ({ value, error: value.times(0) });
export const rounded = (value: BigNumber): Estimate => ({ value, error: roundingOf(value) });

/** A method's value, and how far it moves when the operands move by their errors. */
function propagate(method: Method, operands: readonly Estimate[]): Estimate {
  const value = method(...operands.map((operand) => operand.value));
  const shift = (moved: readonly Estimate[]): BigNumber => {
    const values = operands.map((each) => (moved.includes(each) ? each.value.plus(each.error) : each.value));
    return value.minus(method(...values)).abs();
  };
  const inexact = operands.filter(({ error }) => !error.isZero());
  const error = inexact.reduce((total, operand) => total.plus(shift([operand])), value.times(0));
  // A product of two cancelled factors moves only when both do.
  return { value, error: inexact.length > 1 && error.isZero() ? shift(inexact) : error };
}

/** A method that rounds correctly, so that its result is exact if rounding up and down agree. */
function algebraic(method: Method): Operation {
  return (...operands) => {
    const { value, error } = propagate(method, operands);
    const Decimal = classOf(value);
    const [up, down] = [Decimal.ROUND_UP, Decimal.ROUND_DOWN].map((rounding) => {
      const Directed = Decimal.clone({ rounding });
      return method(...operands.map((operand) => new Directed(operand.value)));
    });
    return { value, error: up.eq(down) && error.isZero() ? error : error.plus(roundingOf(value)) };
  };
}

/** `sizeOf` gives the number to which the method's own error is relative. */
function transcendental(method: Method, sizeOf: Method = (value) => value): Operation {
  return (...operands) => {
    if (operands.some(({ value }) => Math.abs(value.e) > MAX_EXPONENT)) throw new RangeError("too large an exponent");
    const { value, error } = propagate(method, operands);
    const isExact = operands.every((operand) => operand.value.isZero());
    return { value, error: isExact ? error : error.plus(roundingOf(sizeOf(value, operands[0].value))) };
  };
}

const constant = (value: number, like: Estimate): Estimate => exact(new (classOf(like.value))(value));
const multiply = algebraic((a, b) => a.times(b));
const divide = algebraic((a, b) => a.div(b));
const reciprocal = (a: Estimate): Estimate => divide(constant(1, a), a);
const ln = transcendental((x) => x.ln());
const wholePower = algebraic((a, b) => a.pow(b));
const power = transcendental((a, b) => a.pow(b));
const pow: Operation = (a, b) => (b.value.isInteger() ? wholePower : power)(a, b);

// Near their zeros, other than 0, the decimals' sine and cosine have only an absolute accuracy.
const [sizeOfSine, sizeOfCosine]: Method[] = [(_, x) => x.clamp(-1, 1), (value) => value.abs().plus(1)];
const sin = transcendental((x) => x.sin(), sizeOfSine);
const cos = transcendental((x) => x.cos(), sizeOfCosine);

// The decimals' own hyperbolic functions sum a series, which for a large argument never ends.
const sinh = transcendental((x) => (x.abs().lt(1) ? x.sinh() : x.exp().minus(x.neg().exp()).div(2)));
const cosh = transcendental((x) => x.exp().plus(x.neg().exp()).div(2));
const tanh = transcendental((x) => {
  if (x.abs().lt(1)) return x.tanh();
  const decay = x.abs().times(-2).exp();
  return decay.neg().plus(1).div(decay.plus(1)).times(x.s);
});

/** The decimals' own methods that need no repair. */
const METHODS = ["exp", "asin", "acos", "atan", "asinh", "acosh", "atanh"] as const;

/** By the names of a formula's nodes. */
export const DECIMAL_OPERATIONS: Readonly<Record<string, Operation>> = {
  "+": algebraic((a, b) => a.plus(b)),
  "-": algebraic((a, b) => a.minus(b)),
  "*": multiply,
  implied: multiply,
  "/": divide,
  "^": pow,
  negative: ({ value, error }) => ({ value: value.neg(), error }),
  positive: (a) => a,
  "()": (a) => a,
  abs: ({ value, error }) => ({ value: value.abs(), error }),

  ...Object.fromEntries(METHODS.map((name) => [name, transcendental((x) => x[name]())])),
  pow,
  sqrt: algebraic((x) => x.sqrt()),
  cbrt: algebraic((x) => x.cbrt()),
  log: (x, base?: Estimate) => (base ? divide(ln(x), ln(base)) : ln(x)),
  log2: (x) => divide(ln(x), ln(constant(2, x))),
  log10: (x) => divide(ln(x), ln(constant(10, x))),

  sin,
  cos,
  tan: (x) => divide(sin(x), cos(x)),
  sec: (x) => reciprocal(cos(x)),
  csc: (x) => reciprocal(sin(x)),
  cot: (x) => divide(cos(x), sin(x)),
  atan2: transcendental((y, x) => classOf(y).atan2(y, x)),

  sinh,
  cosh,
  tanh,
  sech: (x) => reciprocal(cosh(x)),
  csch: (x) => reciprocal(sinh(x)),
  coth: (x) => reciprocal(tanh(x)),
};
