// Power series in plain doubles, constant term first. A result has as many terms as the first argument.

/** The second factor may be shorter. */
export function product(a: readonly number[], b: readonly number[]): number[] {
  const result = a.slice();
  for (let j = 0; j < a.length; j++) {
    let total = 0;
    for (let i = Math.min(j, b.length - 1); i >= 0; i--) total += b[i] * a[j - i];
    result[j] = total;
  }
  return result;
}

export function quotient(a: readonly number[], b: readonly number[]): number[] {
  const result = a.slice();
  for (let j = 0; j < a.length; j++) {
    let total = a[j];
    for (let i = Math.min(j, b.length - 1); i > 0; i--) total -= b[i] * result[j - i];
    result[j] = total / b[0];
  }
  return result;
}

/** factor·a′, which has one term fewer. */
export function derivative(a: readonly number[], factor = 1): number[] {
  const result = a.slice(1);
  for (let j = 1; j < a.length; j++) result[j - 1] = factor * j * a[j];
  return result;
}
