import * as core from "../../index";
import { BATCH, jsonOf, listingOf, printRows } from "../print";
import type { Request } from "../request";

/** `zeros --complex`. As in the library, the JSON is an array of { re, im }. */
export async function printComplexZeros({ output, format }: Request, f: core.Family): Promise<void> {
  output.showStatus("computing the zeros");
  const zeros = core.complexZerosOf(f);
  if (format !== "json") {
    const columns = [zeros.map((_, i) => i + 1), zeros.map(({ re }) => re), zeros.map(({ im }) => im)];
    const doubles = columns.map((column) => Float64Array.from(column));
    return printRows(output, format, listingOf(["index", "re", "im"], doubles));
  }
  if (zeros.length === 0) return output.write("[]\n");
  const lineOf = ({ re, im }: core.Complex): string => `  { "re": ${jsonOf(re)}, "im": ${jsonOf(im)} }`;
  for (let i = 0; i < zeros.length; i += BATCH) {
    const lines = zeros.slice(i, i + BATCH).map(lineOf);
    await output.write((i === 0 ? "[\n" : "") + lines.join(",\n") + (i + BATCH < zeros.length ? ",\n" : "\n]\n"));
  }
}
