// From what people type and paste to the tokens of a formula.
import { families } from "../catalog/index";
import { CALLABLE_FAMILIES, OF_MEMBERS } from "./entries";
import { InputError, listOf, quote } from "./error";
import { mistypedName, withoutModules } from "./names";
import { ALIASES, CONSTANTS, FUNCTIONS } from "./vocabulary";

export const DECIMAL = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?`;
const TOKEN = new RegExp(String.raw`(${DECIMAL})|([\p{L}_][\p{L}\w]*)(?= ?(\()?)|[<>=!]=|\.[*/^]|\S`, "giu");
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
const KEYWORDS = ["and", "or", "not"];
const CALLABLE = [...Object.keys(FUNCTIONS), ...Object.keys(ALIASES), ...CALLABLE_FAMILIES.keys(), ...OF_MEMBERS];
const VALUES = ["x", ...Object.keys(CONSTANTS)];
const FAMILY_NAMES = families.map(({ name }) => name);
/** Other libraries' short names are left out, since a slip in one may be another function, as jvpp for jvp. */
const HINTS = [...Object.keys(FUNCTIONS), ...Object.keys(ALIASES), ...FAMILY_NAMES, ...OF_MEMBERS];

/** The text in ASCII signs, without the names of modules. */
export function plainSpelling(typed: string): string {
  return withoutModules(typed)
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

/** Numbers, signs, and names in our own spelling. With `constant`, x is refused. */
export function tokensOf(typed: string, constant: boolean): string[] {
  const text = plainSpelling(typed);
  if (text === "") throw new InputError("it is empty");
  if (/(?<![<>=!])=(?!=)/.test(text)) {
    throw new InputError("assignments and equations are not taken; for a = b, write a - (b)");
  }
  const stray = /[^\p{L}\w .,+\-*/^%!()<>=?:]/u.exec(text);
  if (stray) throw new InputError(`${quote(stray[0])} has no place in a plain real formula`);
  // A digit within a name, as in i0e, starts no number.
  if (/(?<!\p{L})[\d.]e(?![-+]?\d|\p{L}| ?\^)/iu.test(text)) {
    throw new InputError("an exponent has no digits; for the constant e as a factor, write 2*e");
  }
  refuseAmbiguousSigns(typed, text);
  return Array.from(text.matchAll(TOKEN), ([token, number, name, bracket]) => {
    if (name) return knownName(name, bracket === "(", constant);
    if (token === ".*" || token === "./") return token[1];
    const value = number ? Number(number) : 1;
    if (value < Infinity && (value > 0 || !/^[^e]*[1-9]/i.test(number))) return token;
    throw new InputError(`${quote(number)} is beyond the range of doubles, 5e-324 to 1.8e308`);
  });
}

/** Signs that have two meanings, which the tokens would no longer show. */
function refuseAmbiguousSigns(typed: string, text: string): void {
  // x.exp(-x) may be a product or a method, and x.5 may be 5x or x/2.
  const outsideNumbers = text.replace(new RegExp(String.raw`(?!(?<=[\p{L})!]|pi )\.)${DECIMAL}`, "giu"), "0");
  if (/\.(?![*/^])/.test(outsideNumbers)) {
    throw new InputError("with a dot outside a number, it is not a plain real formula; write a*b for a product");
  }
  if (/\b(np|numpy)\.round\b/i.test(typed)) {
    throw new InputError("NumPy rounds halves to even; write round(…) to take them away from 0");
  }
  if (/\d% ?[-+]|% ?[-+] /.test(text)) {
    throw new InputError("% before a sign may be a percentage or a remainder; write 0.5 for 50%, or mod(a, b)");
  }
  if (/[⁰¹²³⁴-⁹]\s*(\^|\*\*|!(?!=))/.test(typed)) {
    throw new InputError("a power or factorial after a superscript is ambiguous; write brackets, as in (x²)^3");
  }
}

function knownName(typed: string, called: boolean, constant: boolean): string {
  const name = [...VALUES, ...CALLABLE, ...KEYWORDS].find((known) => known.toLowerCase() === typed.toLowerCase());
  if (name === undefined) throw new InputError(aboutUnknown(typed, called, constant));
  if (name === "x" && constant) throw new InputError("a number cannot depend on x");
  if (called && VALUES.includes(name)) throw new InputError(`${name} is no function; for a product, write ${name}*(…)`);
  if (!called && CALLABLE.includes(name)) throw new InputError(`${name} is a function; write ${name}(…)`);
  return ALIASES[name] ?? name;
}

function aboutUnknown(typed: string, called: boolean, constant: boolean): string {
  const hint = mistypedName(typed, called ? HINTS : constant ? [...VALUES.slice(1), "inf"] : [...VALUES, ...HINTS]);
  if (called) {
    // A stem that several families share, such as bessel, names no function by itself.
    const kinds = FAMILY_NAMES.filter((name) => name.replace(/[A-Z]$/, "").toLowerCase() === typed.toLowerCase());
    const nearest = kinds.length > 1 ? listOf(kinds, "or") : hint;
    return `unknown function ${quote(typed)}${nearest ? `; the nearest is ${nearest}` : ""}`;
  }
  if (/^[ij]$/i.test(typed)) return `${typed} is imaginary, and only real numbers are taken`;
  if (hint && typed.length > 2) return `unknown name ${quote(typed)}; did you mean ${hint}?`;
  const allowed = constant ? "write a number such as 2.5, 1e6, 1/3 or pi/2" : "the variable is x";
  return `unknown name ${quote(typed)}; ${allowed}, with no units`;
}
