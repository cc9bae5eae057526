/** Repeatable numbers in (0, 1), by Lehmer's generator with the multiplier that Park and Miller recommend. */
export function randomNumbers(seed: number): () => number {
  const modulus = 0x7fffffff;
  let state = seed;
  return () => (state = (48271 * state) % modulus) / modulus;
}

/** Any seed would do, but a small one starts with a small number. */
export const SEED = 1234567891;
