// Exact rational arithmetic, to measure errors without adding any. A fraction is [numerator, denominator > 0].

const size = (n) => (n < 0n ? -n : n);
const bitCount = (n) => size(n).toString(2).length;
const scaled = ([n, d], exponent) => (exponent < 0 ? [n, d << BigInt(-exponent)] : [n << BigInt(exponent), d]);

/** The exact value of a double, a decimal string, a double-double, a wide number or a fraction. */
export function exact(value) {
  if (Array.isArray(value)) return value;
  if (typeof value === "string") {
    const [, whole, decimals = "", exponent = "0"] = /^(-?\d+)(?:\.(\d*))?(?:e([-+]?\d+))?$/.exec(value);
    const digits = BigInt(whole + decimals);
    const power = Number(exponent) - decimals.length;
    return power < 0 ? [digits, 10n ** BigInt(-power)] : [digits * 10n ** BigInt(power), 1n];
  }
  if (typeof value === "number") {
    if (!Number.isFinite(value)) throw new RangeError(`${value} has no exact value`);
    let doublings = 0;
    for (; !Number.isInteger(value); doublings++) value *= 2;
    return scaled([BigInt(value), 1n], -doublings);
  }
  return "mantissa" in value ? scaled(exact(value.mantissa), value.exponent) : plus(value.hi, value.lo);
}

export function plus(a, b) {
  const [[p, q], [r, s]] = [exact(a), exact(b)];
  return [p * s + r * q, q * s];
}

export function times(a, b) {
  const [[p, q], [r, s]] = [exact(a), exact(b)];
  return [p * r, q * s];
}

export function minus(a, b) {
  return plus(a, times(b, -1));
}

export function over(a, b) {
  const [r, s] = exact(b);
  return times(a, r < 0n ? [-s, -r] : [s, r]);
}

/** floor(log2 |value|). */
function binade([n, d]) {
  if (n === 0n) return -Infinity;
  const guess = bitCount(n) - bitCount(d);
  const [top, bottom] = scaled([size(n), d], -guess);
  return top >= bottom ? guess : guess - 1;
}

/** |value| as a double. */
function magnitude(fraction) {
  if (fraction[0] === 0n) return 0;
  const exponent = binade(fraction);
  const [n, d] = scaled(fraction, 60 - exponent);
  return (Number(size(n) / d) / 2 ** 60) * 2 ** exponent;
}

export function absoluteError(value, truth) {
  return magnitude(minus(value, truth));
}

export function relativeError(value, truth) {
  return magnitude(over(minus(value, truth), truth));
}

/** The error in units of the spacing of doubles at the truth. The nearest double is within 0.5. */
export function ulps(value, truth) {
  if (typeof value === "number" && !Number.isFinite(value)) return Infinity;
  const lastPlace = Math.max(binade(exact(truth)) - 52, -1074);
  return magnitude(scaled(minus(value, truth), -lastPlace));
}

export const PI =
  "3.14159265358979323846264338327950288419716939937510582097494459230781640628620899862803482534211706798";
