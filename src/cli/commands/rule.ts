import { rules } from "../../catalog/index";
import { InputError } from "../../input/index";
import { listingOf, printArray, printRows } from "../print";
import type { Request } from "../request";
import { CUSTOM, customRule, WEIGHT_FLAGS } from "./custom-rule";
import { chooseEntry, readOptions, readParameters, splitCall } from "./entry";

type Arrays = Record<string, Float64Array | string[]>;

export const ALL_RULES = [...rules, CUSTOM];

/** From this size on, a rule in doubles can take long enough to say so. */
const LARGE = 5000;

export async function rule(request: Request, words: string[]): Promise<void> {
  const { output, format, digits } = request;
  const [name, ...typed] = splitCall(words);
  const spelling = chooseEntry("rule", name, ALL_RULES);
  const isCustom = spelling.entry === CUSTOM;
  const stray = WEIGHT_FLAGS.find((flag) => flag in request.flags);
  if (stray && !isCustom) throw new InputError(`${spelling.name} takes no --${stray}, which is for custom`);
  const parameters = await readParameters(request, spelling, typed);
  const options = await readOptions(request, spelling, ALL_RULES);
  if (digits !== undefined) options.digits = digits;
  if (digits !== undefined || Number(parameters[0]) >= LARGE) output.showStatus("computing the rule");
  const arrays = isCustom
    ? (customRule(request, Number(parameters[0]), options) as Arrays)
    : await request.call<Arrays>(spelling.entry.name, [...parameters, options]);

  const keys = Object.keys(arrays);
  const headings = keys.map((plural) => plural.slice(0, -1));
  if (format !== "json") return printRows(output, format, listingOf(headings, Object.values(arrays)));
  for (const [i, key] of keys.entries()) {
    const [before, after] = [`${i === 0 ? "{\n" : ""}  "${key}": `, i < keys.length - 1 ? ",\n" : "\n}\n"];
    await printArray(output, listingOf([key], [arrays[key]]), before, after, "  ");
  }
}
