import * as core from "../../index";
import { listOf, Mistake } from "../mistake";
import { chooseName } from "../../input/names";
import { readDigits, readExact, readNumber, readParameters } from "../numbers";
import { listingOf, printArray, printRows, readFormat } from "../print";
import { checkCount, RULE_NAMES, type RuleName, RULES, splitCall } from "../signatures";
import type { Output } from "../terminal";

const OWN_FLAGS = ["from", "to", "weights", "kind", "end"] as const;
export type RuleFlags = Partial<Record<(typeof OWN_FLAGS)[number] | "digits", string>> & { format: string };

type Builder = (...args: unknown[]) => Record<string, Float64Array | string[]>;

const HEADINGS: Readonly<Record<string, string>> = { nodes: "node", weights: "weight", gaussWeights: "gaussWeight" };
/** From this size on, a rule in doubles can take long enough to say so. */
const LARGE = 5000;

export async function rule(output: Output, typedName: string, rest: string[], flags: RuleFlags): Promise<void> {
  const [word, ...typed] = splitCall(typedName, rest);
  const name = chooseName("rule", word.replace(/^gauss[-–_ ]?(?=.)/i, ""), RULE_NAMES);
  const { call, signature } = RULES[name];
  const format = readFormat(flags.format);
  const digits = await readDigits(flags.digits, output);
  const parameters = await readParameters(signature, typed.slice(0, signature.length), output, digits);
  checkCount(name, signature, typed.length);
  const options = await readOptions(output, name, flags, digits);

  const library = digits === undefined ? core : await import("../../precise/index");
  if (digits !== undefined || Number(parameters[0]) >= LARGE) output.showStatus("computing the rule");
  // A parameter that was left out keeps its place, ahead of the options.
  const arrays = (library[call] as unknown as Builder)(...signature.map((_, i) => parameters[i]), options);

  const keys = Object.keys(HEADINGS).filter((key) => key in arrays);
  if (format !== "json") {
    const listing = listingOf(
      keys.map((key) => HEADINGS[key]),
      keys.map((key) => arrays[key]),
    );
    return printRows(output, format, listing);
  }
  for (const [i, key] of keys.entries()) {
    const [before, after] = [`${i === 0 ? "{\n" : ""}  "${key}": `, i < keys.length - 1 ? ",\n" : "\n}\n"];
    await printArray(output, listingOf([key], [arrays[key]]), before, after, "  ");
  }
}

async function readOptions(
  output: Output,
  name: RuleName,
  flags: RuleFlags,
  digits: number | undefined,
): Promise<object> {
  for (const flag of OWN_FLAGS) {
    const takers = RULE_NAMES.filter((other) => RULES[other].flags.some((own) => own === flag));
    if (flags[flag] !== undefined && !takers.includes(name)) {
      throw new Mistake(`the ${name} rule takes no --${flag}, which is for ${listOf(takers, "and")}`);
    }
  }
  const { from, to, weights, kind, end } = flags;
  const options: Record<string, unknown> = digits === undefined ? {} : { digits };
  if (from !== undefined && to !== undefined) {
    const read = (label: string, text: string): Promise<number | string> =>
      digits === undefined ? readNumber(label, text, output) : readExact(label, text, output, digits);
    options.interval = [await read("--from", from), await read("--to", to)];
  } else if (from !== undefined || to !== undefined) {
    throw new Mistake("a rule's interval needs both --from and --to");
  }
  if (weights !== undefined) {
    const choices = name === "jacobi" ? ["plain", "normalized"] : ["plain", "scaled", "normalized"];
    options.weights = chooseName(`--weights for ${name}`, weights, choices);
  }
  if (kind !== undefined) options.kind = await readNumber("--kind", kind, output);
  if (end !== undefined) options.end = chooseName("--end", end, ["left", "right"]);
  return options;
}
