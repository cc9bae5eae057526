// From what people type and paste to the text that mathjs's parser reads.
import { Mistake, quote } from "../mistake";
import { nearest } from "../names";
import { FAMILY_NAMES, isFamilyName } from "../signatures";
import { ALIASES, CONSTANTS, FUNCTIONS } from "./vocabulary";

export const DECIMAL = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?`;
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
const KEYWORDS = ["and", "or", "not"];
const CALLABLE = [...Object.keys(FUNCTIONS), ...Object.keys(ALIASES), ...FAMILY_NAMES, "derivativeOf"];
const VALUES = ["x", ...Object.keys(CONSTANTS)];

/** Typographic signs in ASCII. */
export function plainSpelling(typed: string): string {
  return typed
    .replace(/[−–‐‑－]/g, "-")
    .replace(/[×·⋅]/g, "*")
    .replace(/[÷⁄]/g, "/")
    .replaceAll("**", "^")
    .replaceAll("π", " pi ")
    .replaceAll("∞", "inf")
    .replace(/√(?=\()/g, " sqrt")
    .replace(/⁻?[⁰¹²³⁴-⁹]+/g, (power) => `^(${power.replace(/./g, (c) => "0123456789-"[SUPERSCRIPTS.indexOf(c)])})`)
    .replace(/\s+/g, " ")
    .trim();
}

/** The double nearest to a decimal, which must not have overflowed or vanished. */
export function decimalOf(text: string): number {
  const value = Number(text);
  if (Number.isFinite(value) && (value !== 0 || !/^[^e]*[1-9]/i.test(text))) return value;
  throw new Mistake(`${quote(text)} is beyond the range of doubles, 5e-324 to 1.8e308`);
}

/** A formula with every name known and spelled our way, and with besselJ(1)(x) as besselJ(1, x). */
export function standardForm(typed: string, constant: boolean): string {
  const text = plainSpelling(typed);
  if (text === "") throw new Mistake("it is empty");
  if (/(?<![<>=!])=(?!=)/.test(text)) {
    throw new Mistake("assignments and equations are not taken; for a = b, write a - (b)");
  }
  const stray = /[^\p{L}\w .,+\-*/^%!()<>=?:]/u.exec(text);
  if (stray) throw new Mistake(`${quote(stray[0])} has no place in a plain real formula`);
  if (/[\d.]e(?![-+]?\d|\p{L}| ?\^)/iu.test(text)) {
    throw new Mistake("an exponent has no digits; for the constant e as a factor, write 2*e");
  }
  refuseAmbiguousSigns(typed, text);
  // Numbers are matched too, so that the e of 1e6 is not taken for a name.
  const tokens = new RegExp(String.raw`(${DECIMAL})|([\p{L}_][\p{L}\w]*)(?= ?(\()?)`, "giu");
  return joinCalls(
    text.replace(tokens, (token: string, number?: string, _name?: string, bracket?: string) => {
      if (number === undefined) return knownName(token, bracket !== undefined, constant);
      decimalOf(number);
      // Without the space, mathjs would take 2e^x for a broken exponent.
      return `${number} `;
    }),
  );
}

/** Signs whose second meaning leaves no trace in the parser's tree. */
function refuseAmbiguousSigns(typed: string, text: string): void {
  // To the parser, x.exp(-x) calls a method of x, and x.5 is x/2.
  const outsideNumbers = text.replace(new RegExp(String.raw`(?!(?<=[\p{L})!]|pi )\.)${DECIMAL}`, "giu"), "0");
  if (outsideNumbers.includes(".")) {
    throw new Mistake("with a dot outside a number, it is not a plain real formula; write a*b for a product");
  }
  // To the parser, 50% - x is the remainder of 50 by −x.
  if (/\d% ?[-+]|% ?[-+] /.test(text)) {
    throw new Mistake("% before a sign may be a percentage or a remainder; write 0.5 for 50%, or mod(a, b)");
  }
  if (/[⁰¹²³⁴-⁹]\s*(\^|\*\*|!(?!=))/.test(typed)) {
    throw new Mistake("a power or factorial after a superscript is ambiguous; write brackets, as in (x²)^3");
  }
}

function knownName(typed: string, called: boolean, constant: boolean): string {
  const name = [...VALUES, ...CALLABLE, ...KEYWORDS].find((known) => known.toLowerCase() === typed.toLowerCase());
  if (name === undefined) throw new Mistake(aboutUnknown(typed, called, constant));
  if (name === "x" && constant) throw new Mistake("a number cannot depend on x");
  if (called && VALUES.includes(name)) throw new Mistake(`${name} is not a function; for a product, write ${name}*(…)`);
  if (!called && CALLABLE.includes(name)) throw new Mistake(`${name} is a function; write ${name}(…)`);
  return ALIASES[name] ?? name;
}

function aboutUnknown(typed: string, called: boolean, constant: boolean): string {
  if (called) return `unknown function ${quote(typed)}; the nearest is ${nearest(typed, CALLABLE).name}`;
  if (/^[ij]$/i.test(typed)) return `${typed} is imaginary, and only real numbers are taken`;
  const { name, close } = nearest(typed, constant ? [...VALUES.slice(1), "inf"] : [...VALUES, ...CALLABLE]);
  if (close && typed.length > 2) return `unknown name ${quote(typed)}; did you mean ${name}?`;
  const allowed = constant ? "write a number such as 2.5, 1e6, 1/3 or pi/2" : "the variable is x";
  return `unknown name ${quote(typed)}; ${allowed}, with no units`;
}

/**
 * mathjs reads besselJ(1)(x)^2 as the product of besselJ(1) and x^2, so the two brackets are joined before it parses.
 * A first bracket that holds x is a value already, and what follows it is a factor.
 */
function joinCalls(text: string): string {
  const opened: { member: boolean; at: number }[] = [];
  const brackets = /(\w*) *\(|\)( *\()?/g;
  return text.replace(brackets, (token: string, name: string | undefined, next: string | undefined, at: number) => {
    if (name !== undefined) {
      opened.push({ member: name === "derivativeOf" || isFamilyName(name), at: at + token.length });
      return token;
    }
    const closed = opened.pop();
    if (next === undefined) return token;
    opened.push({ member: false, at });
    if (!closed?.member) return token;
    const inside = text.slice(closed.at, at);
    if (/\bx\b/.test(inside)) return token;
    return inside.trim() === "" ? "" : ", ";
  });
}
