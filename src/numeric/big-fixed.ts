// Fixed-point numbers as BigInts: n stands for n/2^bits. For the few places where 106 bits are too few.
import { exponentOf, timesPowerOfTwo } from "./bits";
import * as dd from "./double-double";
import * as wide from "./wide";
import type { Wide } from "./wide";

/** Every double is a whole multiple of 2^−1074. */
export const DOUBLE_BITS = 1074;

/** A double in fixed point: exact from DOUBLE_BITS on. */
export function toFixed(value: number, bits: number): bigint {
  const lastBit = exponentOf(value) - 52;
  return BigInt(timesPowerOfTwo(value, -lastBit)) << BigInt(lastBit + bits);
}

let longest: number | undefined;

/** The most bits that this engine lets a BigInt have: 2^20 in Bun 1.3, and 2^30 in V8 and in Bun 1.5. */
export function longestBigInt(): number {
  try {
    // The result is used, so that no minifier drops the trial.
    longest ??= 1n << BigInt(2 ** 21) ? 2 ** 30 : 2 ** 20;
  } catch {
    longest = 2 ** 20;
  }
  return longest;
}

export function bitLength(n: bigint): number {
  const digits = (n < 0n ? -n : n).toString(16);
  return 4 * (digits.length - 1) + 32 - Math.clz32(parseInt(digits[0], 16));
}

export function toWide(n: bigint, bits: number): Wide {
  const dropped = Math.max(0, bitLength(n) - 128);
  const leading = n >> BigInt(dropped);
  const hi = Number(leading);
  return wide.from(dd.sum(hi, Number(leading - BigInt(hi))), dropped - bits);
}

/** π, within one unit, by Machin's formula 16·acot 5 − 4·acot 239. */
export function fixedPi(bits: number): bigint {
  const guard = 32n;
  const acot = (n: bigint): bigint => {
    let total = 0n;
    for (let power = (1n << (BigInt(bits) + guard)) / n, k = 1n; power !== 0n; power /= -n * n, k += 2n) {
      total += power / k;
    }
    return total;
  };
  return (16n * acot(5n) - 4n * acot(239n)) >> guard;
}
