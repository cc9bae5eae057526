import { execFileSync } from "node:child_process";
import { besselJ, zerosOf } from "zerowalk";

export const title = "Time and memory for the first zeros of J2.5 (extra: a new process's growth beyond the result)";

/**
 * How many bytes one call adds to the resident memory of a new process beyond its result, the compiler's share included.
 * `maxRSS` would not do, as a child inherits it from its parent.
 */
function extraBytes(count) {
  const program = `
    import { besselJ, zerosOf } from "zerowalk";
    const before = process.memoryUsage.rss();
    const zeros = zerosOf(besselJ(2.5), { count: ${count} });
    const growth = process.memoryUsage.rss() - before;
    console.log(growth - zeros.byteLength);`;
  const cwd = new URL(".", import.meta.url);
  return Number(execFileSync(process.execPath, ["--input-type=module", "-e", program], { cwd }));
}

const megabytes = (bytes) => Number((bytes / 1e6).toFixed(2));

export function run({ time }) {
  const rows = {};
  for (const count of [1e4, 1e5, 1e6, 1e7]) {
    const times = time(() => zerosOf(besselJ(2.5), { count }));
    const result = count * Float64Array.BYTES_PER_ELEMENT;
    rows[`1e${Math.log10(count)} zeros`] = {
      ...times,
      "ns a zero": Number(((1e6 * times["least ms"]) / count).toPrecision(3)),
      // Large arrays come as fresh pages from the system, which can cost more than the zeros.
      "bare array ms": time(() => new Float64Array(count).fill(1))["least ms"],
      "result MB": megabytes(result),
      "extra MB": megabytes(extraBytes(count)),
    };
  }
  return rows;
}
