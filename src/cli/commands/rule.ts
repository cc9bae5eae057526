import { rules } from "../../catalog/index";
import { listingOf, printArray, printRows } from "../print";
import type { Request } from "../request";
import { chooseEntry, readOptions, readParameters, splitCall } from "./entry";

type Arrays = Record<string, Float64Array | string[]>;

/** From this size on, a rule in doubles can take long enough to say so. */
const LARGE = 5000;

export async function rule(request: Request, words: string[]): Promise<void> {
  const { output, format, digits } = request;
  const [name, ...typed] = splitCall(words);
  const spelling = chooseEntry("rule", name, rules);
  const parameters = await readParameters(request, spelling, typed);
  const options = await readOptions(request, spelling, rules);
  if (digits !== undefined) options.digits = digits;
  if (digits !== undefined || Number(parameters[0]) >= LARGE) output.showStatus("computing the rule");
  const arrays = await request.call<Arrays>(spelling.entry.name, [...parameters, options]);

  const keys = Object.keys(arrays);
  const headings = keys.map((plural) => plural.slice(0, -1));
  if (format !== "json") return printRows(output, format, listingOf(headings, Object.values(arrays)));
  for (const [i, key] of keys.entries()) {
    const [before, after] = [`${i === 0 ? "{\n" : ""}  "${key}": `, i < keys.length - 1 ? ",\n" : "\n}\n"];
    await printArray(output, listingOf([key], [arrays[key]]), before, after, "  ");
  }
}
