// Holds what the catalogue says against what the core does. A new entry is tested without a line being added here.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import * as core from "zerowalk";
import * as precise from "zerowalk/precise";
import { families, rules } from "../../src/catalog/index.ts";
import { expectRefusal } from "../support/checks.js";

const named = (entries) => entries.map((entry) => [entry.name, entry]);

test("lists every family and rule of the core", () => {
  // gaussRule takes a measure, where the catalogue's rules take numbers.
  const isRule = (name) => name.startsWith("gauss") && name !== "gaussRule";
  const isFamily = (name) =>
    [[], [2], [2, 1], [2, 2], [2, 1, 1]].some((args) => {
      try {
        return core[name](...args)[Symbol.toStringTag] === "zerowalk.Family";
      } catch {
        return false;
      }
    });
  const names = Object.keys(core).filter((name) => name !== "findRootAsync" && (isRule(name) || isFamily(name)));
  expect([...families, ...rules].map(({ name }) => name).sort()).toEqual(names.sort());
});

describe.each(named([...families, ...rules]))("%s", (name, entry) => {
  const { parameters, options, example } = entry;
  const isRule = rules.includes(entry);
  /** A rule checks its options last, so an unknown one shows that the parameters passed, and nothing is computed. */
  const expectAccepted = (args) =>
    isRule
      ? expectRefusal(() => core[name](...args, { none: 1 }), TypeError, '"none"')
      : expect(String(core[name](...args))).toBe(`${name}(${args.join(", ")})`);

  test.each(parameters.map((parameter, i) => [parameter.name, parameter, i]))(
    "has the core's range for %s",
    (key, { min, max, open, whole, slider, minForValues }, i) => {
      // The order m goes as far as the degree does.
      const others = key === "m" ? example.with(0, max) : name === "associatedLegendre" ? example.with(1, 0) : example;
      const beyond = (x, side) => x + side * (whole ? 1 : (Math.abs(x) || 1) * Number.EPSILON);
      for (const x of [open ? beyond(min, 1) : min, max, ...(key === "m" ? [] : slider.reach), slider.initial]) {
        expectAccepted(others.with(i, x));
      }
      const fraction = others.with(i, example[i] + 0.5);
      if (!whole) expectAccepted(fraction);
      const below = open ? min : beyond(min, -1);
      if (minForValues !== undefined) {
        for (const library of [core, precise]) {
          // A whole b is a pole.
          const f = library[name](...others.with(i, minForValues + (key === "b" ? 0.5 : 0)));
          expect(Number.isFinite(core.logOf(f)(0.5))).toBe(true);
          for (const x of [below, minForValues + 0.5])
            expectRefusal(
              () => library.zerosOf(library[name](...others.with(i, x))),
              RangeError,
              `${name}: ${key} must`,
            );
        }
      }
      for (const x of [
        minForValues === undefined ? below : beyond(minForValues, -1),
        beyond(max, 1),
        ...(whole ? [fraction[i]] : []),
      ]) {
        for (const library of [core, precise]) {
          expectRefusal(() => library[name](...others.with(i, x)), RangeError, `${name}: ${key} must`);
        }
      }
    },
  );

  test("has the core's defaults and choices", () => {
    const result = (...args) => (isRule ? core[name](...args) : core[name](...args)(0.5));
    const required = example.filter((_, i) => parameters[i].default === undefined);
    expect(result(...required)).toEqual(result(...parameters.map((parameter, i) => parameter.default ?? example[i])));
    if (required.length > 0) expect(() => result(...required.slice(0, -1))).toThrow(TypeError);
    for (const { name: key } of options.filter((option) => option.takes === "flag")) {
      expect(result(...example, { [key]: false })).toEqual(result(...example));
      expect(result(...example, { [key]: true })).not.toEqual(result(...example));
    }
    for (const { name: key, choices } of options.filter((option) => option.choices)) {
      const [first, ...others] = choices.map(([choice]) => result(...example, { [key]: choice }));
      expect(first).toEqual(result(...example));
      for (const other of others) expect(other).not.toEqual(first);
    }
  });

  test.runIf(options.length > 0)("has the core's options", () => {
    const keys = options.map((option) => option.name);
    const list = new RegExp(`the options are (${keys.join("|")}|, ){${2 * keys.length - 1}}$`);
    expect(() => core[name](...example, { none: 1 })).toThrow(list);
  });
});

test.each(named(families))("%s has its zeros where the catalogue says, in precise too", (name, { example, spread }) => {
  const f = core[name](...example);
  const isEndless = spread === "endless" || spread === "leftward";
  if (isEndless) expectRefusal(() => core.countZeros(f), RangeError, "infinitely many zeros");
  const zeros = core.zerosOf(f, isEndless ? { count: 5 } : undefined);
  const found = {
    endless: isEndless && zeros[0] > 0,
    leftward: isEndless && zeros[0] < 0,
    positive: !isEndless && zeros.length > 1 && zeros[0] > 0 && zeros.at(-1) > 1,
    single: zeros.length === 1 && zeros[0] > 0,
    none: zeros.length === 0,
    symmetric: zeros[0] === -zeros.at(-1) && zeros[0] < -1,
    unit: zeros[0] > -1 && zeros[0] < 0 && zeros.at(-1) < 1,
  };
  expect(Object.keys(found).filter((key) => found[key])).toEqual([spread]);
  const first = precise.zerosOf(precise[name](...example.map(String)), {
    count: Math.min(1, zeros.length),
    digits: 25,
  });
  expect(first.map(Number)).toEqual([...zeros.slice(0, 1)]);
});

test.each(named(families))("the derivative of %s has zeros to ask for if the catalogue says so", (name, entry) => {
  const count = () => core.countZeros(core.derivativeOf(core[name](...entry.example)), [0.25, 0.75]);
  if (entry.derivativeHasValuesOnly) expectRefusal(count, RangeError, "values only");
  else expect(count()).toBeGreaterThanOrEqual(0);
});

describe("other libraries' names", () => {
  const rows = readFileSync(new URL("aliases.jsonl", import.meta.url), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  const aliases = [...families, ...rules].flatMap((entry) =>
    ["scipy", "mpmath"].flatMap((library) =>
      (entry[library] ?? []).map((alias) => [library, alias.name ?? alias, alias, entry]),
    ),
  );

  test.each(aliases)("%s's %s is the same function", (library, name, { fixed, order, derivative }, entry) => {
    const row = rows.find((one) => one.library === library && one.name === name);
    const keys = entry.parameters.map((parameter) => parameter.name);
    const free = order ?? keys.filter((key) => fixed?.[key] === undefined);
    expect(free).toHaveLength(row.args.length);
    const args = keys.map((key) => fixed?.[key] ?? row.args[free.indexOf(key)]);
    const options = entry.options.map((option) => [option.name, fixed?.[option.name]]);
    const made = core[entry.name](...args, ...(options.length > 0 ? [Object.fromEntries(options)] : []));
    if (row.nodes) {
      for (const key of ["nodes", "weights"])
        expect([...made[key]]).toEqual(row[key].map((x) => expect.closeTo(x, 13)));
      return;
    }
    const f = derivative ? core.derivativeOf(made) : made;
    expect(name.includes("zero") ? core.nthZero(f, 1) / row.zero : f(row.x) / row.value).toBeCloseTo(1, 12);
  });
});
