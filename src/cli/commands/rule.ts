import { rules } from "../../catalog/index";
import * as core from "../../index";
import { readDigits } from "../numbers";
import { listingOf, printArray, printRows, readFormat } from "../print";
import type { Output } from "../terminal";
import { chooseEntry, type EntryFlags, readOptions, readParameters, splitCall } from "./entry";

export type RuleFlags = EntryFlags & { digits?: string; format: string };

type Builder = (...args: unknown[]) => Record<string, Float64Array | string[]>;

const HEADINGS: Readonly<Record<string, string>> = { nodes: "node", weights: "weight", gaussWeights: "gaussWeight" };
/** From this size on, a rule in doubles can take long enough to say so. */
const LARGE = 5000;

export async function rule(output: Output, typedName: string, rest: string[], flags: RuleFlags): Promise<void> {
  const [word, ...typed] = splitCall(typedName, rest);
  const spelling = chooseEntry("rule", word, rules);
  const format = readFormat(flags.format);
  const digits = readDigits(flags.digits, output);
  const parameters = await readParameters(spelling, typed, output, digits);
  const options = await readOptions(spelling, rules, flags, output, digits);
  if (digits !== undefined) options.digits = digits;

  const library = digits === undefined ? core : await import("../../precise/index");
  if (digits !== undefined || Number(parameters[0]) >= LARGE) output.showStatus("computing the rule");
  const arrays = (library[spelling.entry.name] as unknown as Builder)(...parameters, options);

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
