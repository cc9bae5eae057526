// Errors that keep the parts of their message, so that a front end can word them in its own terms: the command line
// writes "--count" where the message has "count". Parts are plain data, which every build and bundle can read.

/** A marked stretch of a message. */
export interface Part {
  /** A clause is one that a front end recognises by its name and may replace whole, such as advice on a remedy. */
  readonly role: "function" | "argument" | "value" | "allowed" | "clause";
  /** The name of the function, the argument or the clause. */
  readonly name: string;
  readonly value?: unknown;
  /** How it reads in the library's own message. */
  readonly words: Words;
}

export type Words = string | number | Part | readonly Words[];

/** A template that keeps its slots, as in words`${F} is NaN at x = ${x}`. */
export function words(texts: TemplateStringsArray, ...slots: Words[]): Words {
  return texts.flatMap((text, i) => [text, slots[i] ?? ""].flat());
}

/** Names an argument or an option, or gives it with its value. */
export function argument(name: string, value?: unknown, words: Words = name): Part {
  return { role: "argument", name, value, words };
}

export function clause(name: string, words: Words, value?: unknown): Part {
  return { role: "clause", name, value, words };
}

/** The user's function. */
export const F = /* @__PURE__ */ argument("f");

/** @param own A front end's text for a part or a number. Where it gives none, the library's stands. */
export function spell(words: Words, own?: (part: Part | number) => string | undefined): string {
  if (typeof words === "string") return words;
  if (typeof words === "number") return own?.(words) ?? String(words);
  return "role" in words ? (own?.(words) ?? spell(words.words, own)) : words.map((item) => spell(item, own)).join("");
}

/** An error whose message is "caller: words". @param rest What the class takes after the message. */
export function fault<Thrown extends Error, Rest extends unknown[]>(
  Class: new (message: string, ...rest: Rest) => Thrown,
  caller: string,
  words: Words,
  ...rest: Rest
): Thrown {
  const parts = [caller && { role: "function" as const, name: caller, words: `${caller}: ` }, words].flat();
  return Object.defineProperty(new Class(spell(parts), ...rest), "parts", { value: parts });
}

/** An error that was not made by `fault` has its message as its only part. */
export function partsOf(error: Error & { readonly parts?: readonly Words[] }): readonly Words[] {
  return error.parts ?? [error.message];
}

export function hasClause(error: Error, name: string): boolean {
  return partsOf(error).some((part) => typeof part === "object" && "role" in part && part.name === name);
}

/** For a loop that has run past the bound that the mathematics gives it. */
export function lost(x: number): Error {
  return new Error(`zerowalk lost its way near x = ${x}. This is a bug: please report the call that led here.`);
}
