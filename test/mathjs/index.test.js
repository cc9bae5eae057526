import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import * as mathjs from "mathjs";
import * as numberOnly from "mathjs/number";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import * as core from "zerowalk";
import { zerowalk } from "zerowalk/mathjs";
import { instance } from "./support.js";

const { all, create } = mathjs;
const NAMES = Object.keys(zerowalk);
const FIRST = core.nthZero(core.besselJ(0), 1);

describe("importing", () => {
  test("offers all of the core that an expression can use", () => {
    const missing = Object.keys(core).filter((name) => !NAMES.includes(name));
    expect(missing.sort()).toEqual(["ConvergenceError", "findRootAsync", "rootSearch"]);
  });

  test("takes no name of a function, constant or unit, and replaces nothing", () => {
    const math = create(all);
    expect(NAMES.filter((name) => name in math || math.Unit.isValuelessUnit(name))).toEqual([]);
    const before = Object.getOwnPropertyDescriptors(math);
    math.import(zerowalk);
    expect(Object.keys(math)).toEqual([...Object.keys(before), ...NAMES]);
    for (const [name, descriptor] of Object.entries(before)) {
      expect(Object.getOwnPropertyDescriptor(math, name), name).toEqual(descriptor);
    }
  });

  test.each([{}, { override: true }, { silent: true }])("works a second time, with %j", (options) => {
    const { math, run } = instance();
    math.import(zerowalk, options);
    expect(run("nthZero(besselJ(0), 1)")).toBe(FIRST);
  });

  test("works through create, in part, and in a chain", () => {
    expect(create({ ...all, ...zerowalk }).evaluate("nthZero(besselJ(0), 1)")).toBe(FIRST);
    const math = create(all);
    math.import([zerowalk.besselJ, zerowalk.nthZero]);
    expect(math.chain(0).besselJ().nthZero(1).done()).toBe(FIRST);
    expect(math.zerosOf).toBeUndefined();
  });

  test("gives typed functions, which users can extend", () => {
    const { math, run } = instance();
    math.import({ nthZero: math.typed({ function: (f) => math.nthZero(f, 1) }) });
    expect(run("nthZero(besselJ(0))")).toBe(FIRST);
  });

  test("works in an instance of a few factories", () => {
    const { math } = instance({}, { createTyped: mathjs.createTyped });
    expect(math.zerosOf(math.besselJ(0), { count: 1 })).toEqual([FIRST]);
    expect(() => math.polynomialRoots([1, 0, 1])).toThrow(/needs the class Complex/);
  });

  test("works in mathjs/number", () => {
    const { run } = instance({ matrix: "Array" }, numberOnly.all, numberOnly.create);
    expect(run("zerosOf(besselJ(0), [0, 3])")).toEqual([FIRST]);
    expect(run("f(x) = x^2; integrate(f, [0, 3]).value")).toBeCloseTo(9, 13);
    expect(run("help(besselJ)").doc.name).toBe("besselJ");
  });

  test("works in CommonJS", () => {
    const require = createRequire(import.meta.url);
    const common = require("mathjs");
    const math = common.create(common.all, { number: "BigNumber", precision: 30 });
    math.import(require("zerowalk/mathjs").zerowalk);
    expect(String(math.evaluate("nthZero(besselJ(0.5), 1)"))).toBe(String(math.pi));
    expect(math.help("zerosOf").doc.name).toBe("zerosOf");
  });

  test("has types", () => {
    const program = ts.createProgram([fileURLToPath(new URL("usage.ts", import.meta.url))], {
      strict: true,
      skipLibCheck: true,
      module: ts.ModuleKind.NodeNext,
      lib: ["lib.es2022.d.ts"],
      types: [],
    });
    const messages = ts.getPreEmitDiagnostics(program).map((d) => ts.flattenDiagnosticMessageText(d.messageText, "\n"));
    expect(messages).toEqual([]);
  });
});

describe("help", () => {
  const [plain, big] = [instance(), instance({ number: "BigNumber", precision: 20 })];

  test.each(NAMES)("describes %s, with examples that evaluate", (name) => {
    const { doc } = plain.run(`help(${name})`);
    expect(doc).toBe(plain.run(`help("${name}")`).doc);
    expect(doc.syntax[0]).toContain(`${name}(`);
    for (const other of doc.seealso) expect(plain.math.help(other).doc.name).toBe(other);
    for (const { run } of [plain, big]) expect(run(doc.examples.join("\n"))).toBeDefined();
  });

  test("still serves mathjs's own functions", () => {
    expect(String(plain.run("help(sqrt)"))).toContain("Name: sqrt");
    expect(() => plain.run('help("nothing")')).toThrow("No documentation found");
  });
});
