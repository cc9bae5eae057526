// Exact work on a double's exponent and grid. Math.pow and Math.log2 are not used: engines round them differently.

const view = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));
const TWO_TO_64 = 18446744073709551616;

/** The powers of two by their biased exponent, each worked out when first needed. Assembling one stalls the processor. */
const powers = /* @__PURE__ */ new Float64Array(2047);

/** 2^n for a whole n from −1022 to 1023. */
export function powerOfTwo(n: number): number {
  return powers[n + 1023] || (powers[n + 1023] = fromExponent(n));
}

function fromExponent(n: number): number {
  view.setUint32(0, (n + 1023) << 20);
  view.setUint32(4, 0);
  return view.getFloat64(0);
}

/** floor(log2 |x|) for a finite x. It is −1087 for 0. */
export function exponentOf(x: number): number {
  const subnormal = Math.abs(x) < 2.2250738585072014e-308;
  view.setFloat64(0, subnormal ? x * TWO_TO_64 : x);
  return ((view.getUint32(0) >>> 20) & 0x7ff) - (subnormal ? 1087 : 1023);
}

/** x·2^n for any whole n. The result may overflow or underflow. */
export function timesPowerOfTwo(x: number, n: number): number {
  if (Math.abs(n) <= 1000) return x * powerOfTwo(n);
  const third = Math.trunc(Math.max(-3000, Math.min(3000, n)) / 3);
  const rest = Math.max(-1000, Math.min(1000, n - 2 * third));
  return x * powerOfTwo(rest) * powerOfTwo(third) * powerOfTwo(third);
}

/** The constant with which `snap` rounds to multiples of 2^n. */
export function gridOf(n: number): number {
  return 1.5 * powerOfTwo(n + 52);
}

/** x rounded to a grid from `gridOf`: the sum has no bits to spare below the grid's step. Needs |x| < grid/3. */
export function snap(x: number, grid: number): number {
  return x + grid - grid;
}
