// The help that follows the lists of flags.
import { families, type Option, rules } from "../catalog/index";
import { type AnyEntry, shortName, signatureOf, spellingOf } from "../input/entries";
import { ALIASES, FUNCTIONS } from "../input/vocabulary";

function section(title: string, lines: readonly string[]): string {
  return `\n${title}:\n${lines.map((line) => `  ${line}`).join("\n")}`;
}

function examples(...commands: string[]): string {
  return section(
    "Examples",
    commands.map((command) => `zerowalk ${command}`),
  );
}

/** A text in lines that fit 80 columns when indented twice. */
function wrapped(text: string): string[] {
  return text
    .replace(/(.{1,74})(?: |$)/g, "$1\n")
    .trimEnd()
    .split("\n");
}

function usageOf({ name, takes, choices = [] }: Option): string {
  if (takes === "interval") return "--from a --to b";
  const values = [...choices.map(([value]) => value), ...(takes === "choice or number" ? ["<number>"] : [])];
  return `--${name} ${values.join("|")}`.trim();
}

function described(entry: AnyEntry): string[] {
  const usage = [
    shortName(entry),
    ...signatureOf(spellingOf(entry)),
    ...entry.options.map((each) => `[${usageOf(each)}]`),
  ];
  const others = entry.aliases.map(({ name }) => name).filter((name) => name !== entry.name.toLowerCase());
  const text = `${entry.description}.${others.length > 0 ? ` Other names: ${others.join(" ")}` : ""}`;
  return [...wrapped(usage.join(" ")), ...wrapped(text).map((line) => `    ${line}`)];
}

const NUMBERS = section("Numbers", ["-0.5, 1e6, 1/3, pi/2, sqrt(2), inf. Names may be in any letter case."]);

const FORMULAS = section("Formulas", [
  "Put one in quotes. It may hold x, pi, e, + - * / ^ and x < 0 ? a : b, the",
  "families, as besselJ(1, x) or derivativeOf(besselJ(1))(x), and the functions",
  ...wrapped([...Object.keys(FUNCTIONS), ...Object.keys(ALIASES)].sort().join(" ")),
]);

export const PROGRAM_HELP = [
  NUMBERS,
  examples(
    "zeros besselJ -0.5 --count 5",
    "zeros besselJ 1 --from 0 --to 20 --derivative --digits 50",
    "rule kronrod 7 --format json",
    'roots "cos(x) - x" --from -1 --to 1',
    'integrate "exp(-x^2)" --from 0 --to inf',
    "help zeros",
  ),
].join("\n");

export const COMMAND_HELP = {
  zeros: [
    section("Families", families.flatMap(described)),
    NUMBERS,
    examples(
      "zeros besselJ -0.5 --count 5",
      "zeros coulombF 2 5 --from 0 --to 100 --format csv",
      "zeros airyAi --first 1e9 --count 3 --derivative",
      "zeros laguerre 4 1/3 --digits 50",
    ),
  ].join("\n"),
  rule: [
    section("Rules, and their own options (the first value is the default)", rules.flatMap(described)),
    NUMBERS,
    examples(
      "rule kronrod 7 --format json",
      "rule legendre 10 --from 0 --to pi/2",
      "rule jacobi 5 -1/2 1/3 --weights normalized --digits 40",
    ),
  ].join("\n"),
  roots: [
    FORMULAS,
    examples('roots "cos(x) - x" --from -1 --to 1', 'roots "x*besselJ(1, x) - 2*besselJ(0, x)" --from 0 --to 8'),
  ].join("\n"),
  integrate: [
    FORMULAS,
    examples('integrate "exp(-x^2)" --from 0 --to inf', 'integrate "ln(abs(x))" --from -1 --to 1 --point 0'),
  ].join("\n"),
};
