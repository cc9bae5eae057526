import { magnitudeOf } from "../../src/curve/axes";
import { type Scale, weightAxis } from "../../src/curve/fit";
import { countText } from "../../src/curve/text";
import type { Interval } from "./interval";
import { callCore, intervalOf, program } from "./request";
import type { Column, Result } from "./result";
import { parametersOf, type State } from "./state";
import { hasInterval } from "./subjects";

const LARGEST_N = 100_000;
/** More stems than this cannot be told apart. */
const MOST_DRAWN = 250;
const STANDARD_INTERVAL: Interval = [-1, 1];

function codeOf(state: State, call: string, columns: readonly Column[]): string {
  const names = columns.map(({ name }) => name);
  const cells = names.map((name) => `${name}s[i]`);
  return program(
    [state.subject.name],
    [
      `const rule = ${call};`,
      `const { ${names.map((name) => `${name}s`).join(", ")} } = rule;`,
      "",
      `console.log("k,${names.join(",")}");`,
      "for (let i = 0; i < nodes.length; i++) {",
      `  const row = [i + 1, ${cells.join(", ")}];`,
      '  console.log(row.join(","));',
      "}",
    ],
  );
}

function draw(state: State, interval: Interval, columns: readonly Column[]): Pick<Result, "picture" | "notes"> {
  const [{ values: nodes }, ...series] = columns.filter(({ name }) => name !== "barycentricWeight");
  const weighty = [...nodes.keys()].filter((i) => series[0].values[i] > 0);
  // In a Kronrod rule every second node is Gauss's, so only an odd stride draws both kinds.
  const stride = Math.ceil(weighty.length / MOST_DRAWN) | 1;
  const stems = series.map(({ values }) => {
    const places = weighty.filter((i, place) => place % stride === 0 && values[i] > 0);
    return places.map((i) => ({ node: nodes[i], ...magnitudeOf(values[i]) }));
  });
  const { domain, label, position, floor } = weightAxis(stems.flat(), (state.settings.scale ?? "auto") as Scale);
  const marks = series.map(({ name }, i) => ({ name, x: stems[i].map(({ node }) => node), y: stems[i].map(position) }));
  const [lo, hi] = hasInterval(state.subject) ? interval : [nodes[weighty.at(0) ?? 0], nodes[weighty.at(-1) ?? 0]];
  const margin = (hi - lo) / 40 || 1;

  const notes: string[] = [];
  const vanished = nodes.length - weighty.length;
  if (stride > 1) notes.push(`The picture shows one node in ${stride}.`);
  if (vanished > 0)
    notes.push(`The picture leaves out ${countText(vanished, "weight")} below the least double, given as 0.`);
  const xRange: Interval = [lo - margin, hi + margin];
  return { picture: { xRange, yRange: domain, yTitle: label, logarithmic: floor !== undefined, marks }, notes };
}

export function solveRule(state: State): Result {
  const { subject, numbers } = state;
  const [n] = parametersOf(state);
  const interval = intervalOf(state, STANDARD_INTERVAL);
  // Where the library's own limit is the lower one, its message is the one to show.
  if (n > LARGEST_N && subject.parameters[0].max > LARGEST_N) {
    throw new RangeError(
      `n is ${n}, but this page stops at ${countText(LARGEST_N, "point")}. For more, call the library itself.`,
    );
  }
  const { value, call } = callCore(state, (numbers.from ?? numbers.to) === undefined ? undefined : interval);
  const arrays = Object.entries(value as Record<string, Float64Array>);
  const columns = arrays.map(([plural, values]) => ({ name: plural.slice(0, -1), values }));
  const nodes = columns[0].values;
  return {
    call,
    summary: countText(nodes.length, "node"),
    interval,
    fitted: STANDARD_INTERVAL,
    columns: [{ name: "k", values: nodes.map((_, i) => i + 1) }, ...columns],
    code: codeOf(state, call, columns),
    ...draw(state, interval, columns),
  };
}
