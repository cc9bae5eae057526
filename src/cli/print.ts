// Results as a table, CSV or JSON, written a batch at a time.
import { type Output, WriteFailure } from "./terminal";

export const FORMATS = ["table", "csv", "json"] as const;
export type Format = (typeof FORMATS)[number];

/** Doubles, or the decimal strings of --digits. */
export type Column = ArrayLike<number | string>;

export interface Listing {
  readonly headings: readonly string[];
  /** The number of rows, which may be Infinity. */
  readonly length: number;
  /** Runs of rows, each as its columns. They are computed as they are asked for. */
  readonly batches: Iterable<readonly Column[]>;
}

/** Enough rows to make a write's cost vanish, and few enough that their text is collected young. */
export const BATCH = 4096;

/** The shortest text that reads back as the same double. Some readers take "-0" for the integer 0. */
export function textOf(value: number | string): string {
  return Object.is(value, -0) ? "-0.0" : String(value);
}

/** Decimal strings stay strings, or a reader would round them to doubles. JSON has no infinity, but 1e999 reads as one. */
export function jsonOf(value: number | string): string {
  return typeof value === "number" && !Number.isNaN(value)
    ? textOf(value).replace("Infinity", "1e999")
    : JSON.stringify(value);
}

/** Columns that are in memory already. */
export function listingOf(headings: string[], columns: (Float64Array | string[])[]): Listing {
  const { length } = columns[0];
  function* batches(): Generator<Column[]> {
    for (let i = 0; i < length; i += BATCH) yield columns.map((column) => column.slice(i, i + BATCH));
  }
  return { headings, length, batches: batches() };
}

/** Each batch, while the progress is shown. */
function* batchesOf(output: Output, { length, batches }: Listing): Generator<readonly Column[]> {
  const count = (n: number): string => n.toLocaleString("en-US");
  let done = 0;
  for (const columns of batches) {
    yield columns;
    done += columns[0].length;
    output.progress(() =>
      length < Infinity ? `${count(done)} of ${count(length)} (${Math.floor((100 * done) / length)}%)` : count(done),
    );
  }
}

export async function printRows(output: Output, format: "table" | "csv", listing: Listing): Promise<void> {
  const separator = format === "csv" ? "," : "  ";
  const layouts = format === "csv" ? [] : listing.headings.map((_, i, { length }) => aligner(i < length - 1));
  const lines = (columns: readonly string[][]): string => {
    const cells = columns.map((column, i) => layouts.at(i)?.(column) ?? column);
    return cells.reduce((rows, column) => rows.map((row, i) => row + separator + column[i])).join("\n") + "\n";
  };
  // The headings go out with the first rows, so that they line up, and a job that fails at once prints nothing.
  let started = false;
  for (const batch of batchesOf(output, listing)) {
    const columns = batch.map((column) => Array.from(column, textOf));
    await output.write(lines(started ? columns : columns.map((column, i) => [listing.headings[i], ...column])));
    started = true;
  }
  if (!started) await output.write(lines(listing.headings.map((heading) => [heading])));
}

/** Lines up the first digits of a column. Later rows are not known yet, so it widens when they need it. */
function aligner(padded: boolean): (cells: string[]) => string[] {
  let signed = false;
  let width = 0;
  return (cells) => {
    signed ||= cells.some((cell) => cell.startsWith("-"));
    const aligned = signed ? cells.map((cell) => (cell.startsWith("-") ? cell : ` ${cell}`)) : cells;
    if (!padded) return aligned;
    width = aligned.reduce((widest, cell) => Math.max(widest, cell.length), width);
    return aligned.map((cell) => cell.padEnd(width));
  };
}

/** A listing's last column as a JSON array, between two texts. If the job fails on the way, the array is still closed. */
export async function printArray(output: Output, listing: Listing, before = "", after = "\n", pad = ""): Promise<void> {
  // The last number waits to learn whether a comma follows, so that every write is whole lines.
  let held: string | undefined;
  const close = (): Promise<void> =>
    output.write(held === undefined ? `${before}[]${after}` : `${pad}  ${held}\n${pad}]${after}`);
  try {
    for (const columns of batchesOf(output, listing)) {
      const cells = Array.from(columns[columns.length - 1], jsonOf);
      const [opening, ready] = held === undefined ? [`${before}[\n`, cells] : ["", [held, ...cells]];
      held = ready.pop();
      await output.write(opening + ready.map((cell) => `${pad}  ${cell},\n`).join(""));
    }
  } catch (error) {
    if (held !== undefined && !(error instanceof WriteFailure)) await close();
    throw error;
  }
  await close();
}

/** Zeros or roots. As in the library, their JSON is a bare array. */
export function printList(output: Output, format: Format, listing: Listing): Promise<void> {
  return format === "json" ? printArray(output, listing) : printRows(output, format, listing);
}
