// Numbers and words as they read in a figure.

/** Without the noise that arithmetic leaves in a tick's last digits, and with a true minus sign. */
export function numberText(value: number, digits = 12): string {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  const text = size !== 0 && (size < 1e-3 || size >= 1e5) ? rounded.toExponential() : String(rounded);
  return text.replace("e+", "e").replaceAll("-", "−");
}

/** 10 to a whole power, which may lie beyond the range of doubles. */
export function powerText(exponent: number): string {
  return Math.abs(exponent) < 5 ? numberText(10 ** exponent) : `1e${exponent}`.replace("-", "−");
}

export function countText(count: number, noun: string): string {
  return `${count === 0 ? "no" : count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}
