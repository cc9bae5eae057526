/** Typed text that cannot be read. Its message is ready to show. */
export class InputError extends RangeError {
  override readonly name = "InputError";
}

/** Typed text as a message shows it. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text).replace(/^"−/, '"-');
}

/** "a, b or c". */
export function listOf(words: readonly string[], conjunction: "and" | "or"): string {
  return words.length > 1 ? `${words.slice(0, -1).join(", ")} ${conjunction} ${words[words.length - 1]}` : words[0];
}
