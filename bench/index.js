// Runs every suite in this folder, or those named: `npm run bench -- scaling`.
// A suite is a file that exports a `title` and `run({ time })`, which returns the rows of its table by their names.
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { Bench } from "tinybench";

/** The least and the median time of warm calls, in milliseconds. */
function time(job) {
  const bench = new Bench({ time: 400, iterations: 10, warmupTime: 200, warmupIterations: 3, throws: true });
  const [task] = bench.add("job", job, { async: false }).runSync();
  const { min, p50 } = task.result.latency;
  return { "least ms": Number(min.toPrecision(3)), "median ms": Number(p50.toPrecision(3)) };
}

const suites = readdirSync(new URL(".", import.meta.url))
  .filter((file) => file.endsWith(".js") && file !== "index.js")
  .map((file) => file.slice(0, -3));
const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !suites.includes(name));
if (unknown) {
  console.error(`bench: unknown suite "${unknown}"; the suites are ${suites.join(", ")}`);
  process.exit(1);
}

console.log(`Node ${process.versions.node}, ${cpus()[0]?.model ?? process.arch}`);
for (const name of wanted.length > 0 ? wanted : suites) {
  const { title, run } = await import(`./${name}.js`);
  console.log(`\n${title}`);
  console.table(await run({ time }));
}
