// Every kind of node and operator in mathjs's grammar is read as a mathematician would, or refused by name.
import * as mathjs from "mathjs/number";
import { expect, test } from "vitest";
import { compileFormula } from "../../src/input/index";
import { call, json } from "../cli/support";

/** For each kind of node, a formula that holds one, and its value at x = 3 or a part of its refusal. */
const NODES = {
  AccessorNode: ["x.exp(-x)", "a dot outside a number"],
  ArrayNode: ["[x]", '"[" has no place'],
  AssignmentNode: ["x = 2", "assignments"],
  BlockNode: ["1; x", '";" has no place'],
  ConditionalNode: ["x < 1 ? 1 : x < 4 ? 2 : 3", 2],
  ConstantNode: ["2.5e1", 25],
  FunctionAssignmentNode: ["sin(x) = 2", "assignments"],
  FunctionNode: ["max(1, x, 2)", 3],
  IndexNode: ["x[1]", '"[" has no place'],
  ObjectNode: ["{x: 1}", '"{" has no place'],
  OperatorNode: ["-x^2 + 12/x/2 - +1", -8],
  ParenthesisNode: ["2(x + 1)", 8],
  RangeNode: ["1:x", '":" is out of place'],
  RelationalNode: ["1 < x < 2", 0],
  SymbolNode: ["x", 3],
};

function expectReading(text, expected) {
  if (typeof expected === "string") return expect(() => compileFormula(text)).toThrow(expected);
  const remarks = [];
  const formula = compileFormula(text, { remark: (message) => remarks.push(message) });
  expect([formula(3), remarks]).toEqual([expected, []]);
}

test("no kind of node is left out", () => {
  expect(Object.keys(NODES)).toEqual(
    Object.keys(mathjs)
      .filter((name) => /^[A-Z]\w+Node$/.test(name))
      .sort(),
  );
});

test.each(Object.entries(NODES))("%s", (type, [text, expected]) => {
  expect(mathjs.parse(text).filter((node) => node.type === type)).not.toEqual([]);
  return expectReading(text, expected);
});

test.each([
  ...["(x).sin(x)", "x . sin(x)", "x?.sin(x)", "x.5", "π.5", "(x+1).2", "x!.2"].map((text) => [
    text,
    "a dot outside a number",
  ]),
  ["derivativeOf(x.besselJ(1))(x)", "a dot outside a number"],
  ["2.*x + .5 + 2.x", 12.5],
  ["(x+1)2. + (x)0.5", 9.5],
  ["x>1?.5:1", 0.5],
  ["x > 1 and .5 < x", 1],

  ["x-50%", "a percentage in a sum"],
  ["100 + x%", "a percentage in a sum"],
  ["50% - x", "a percentage or a remainder"],
  ["50%+x", "a percentage or a remainder"],
  ["x^50%", "a percentage after a power"],
  ["x - 50%*x", 1.5],
  ["x - (50%)", 2.5],
  ["x % 2", 1],
  ["x % -2", -1],
  ["-x % 2", 1],

  ["x!!", "double factorial"],
  ["x!=6", "write a! - (b)"],
  ["x²!", "after a superscript"],
  ["x²^3", "after a superscript"],
  ["(x!)!", 720],
  ["-x! + 2^x!", 58],
  ["(x!=6) + (x²!=9)", 1],

  ["not x > 1", "how far not reaches"],
  ["not (x - 1) > 1", "how far not reaches"],
  ["not 1 < x < 2", "how far not reaches"],
  ["not x - 3", "how far not reaches"],
  ["2*not x > 1", "how far not reaches"],
  ["1 + not x", 1],
  ["and(x, 1)", "a and b"],
  ["not(x > 4)*x", 3],
  ["not x or not not x", 1],
  ["x > 4 and log(x - 4) < 1", 0],
  ["x < 4 or log(x - 4) < 1", 1],
  ["sinh(300x)/cosh(300x) > 0.5 ? 1 : 2", NaN],
  ["not (0/0)", NaN],

  ["x/2/3x", "after two divisions"],
  ["x^2 abs(x) + 2^x x + x^2(x - 1) + (1/3)x + 6/(2x) + 1/2*x", 72.5],

  ["log(8, 0)", "the base of log"],
  ["log(x, 1)", "the base of log"],
  ["log(x, 1 - 3)", "the base of log"],
  ["log(9, x)", 2],

  ...["<<", ">>", ">>>", "??"].map((sign) => [`x ${sign} 1`, `a value is missing before "${sign[1]}"`]),
  ...[..."&|~'\"#"].map((sign) => [`x ${sign} 1`, "has no place"]),
  ...["xor", "to", "in"].map((word) => [`x ${word} 1`, `unknown name "${word}"`]),
  ...["true", "null", "undefined", "NaN", "Infinity", "end"].map((word) => [`x + ${word}`, `unknown name "${word}"`]),
  ["0b11", "unknown name"],
])("%s gives %j", expectReading);

test.each([
  ["integrate x.exp(-x) --from 0 --to inf", "a dot outside a number"],
  ["integrate x --from 0 --to pi.sqrt(4)", 'cannot read --to "pi.sqrt(4)": with a dot'],
  ["roots x-50% --from 0 --to 1", "a percentage"],
  ["integrate x --from 0 --to log(8,0)", "the base of log must be positive, finite and not 1, but got 0"],
  ["zeros laguerre 1 log(8,0) --digits 30", "the base of log"],
])("%s is refused", async (line, part) => {
  expect(await call(line)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(part) });
});

test("a base that depends on x may start at 0 and pass through 1", async () => {
  expect(await json("roots log(8,x)-3 --from 0 --to 4")).toEqual([expect.closeTo(2, 14)]);
});

test.each([
  ["1/2pi", "(1/2)*pi", Math.PI / 2],
  ["pi/2x", "pi/(2*x)", Math.PI / 6],
  ["1 - 1/2x^2", "1 - (1/2)*x^2", -3.5],
  ["6÷2(1+2)", "(6/2)*(1 + 2)", 9],
  ["abs(8/(x+1)(x-1))", "abs(8/((x + 1)*(x - 1)))", 1],
  ["1/sqrt(4) abs(x)", "1/(sqrt(4)*abs(x))", 1 / 6],
  ["x 1/2x", "x*(1/2)*x", 4.5],
  ["2^2x", "(2^2)*x", 12],
  ["-3 * 2^-1(x+1)", "-3*(2^(-1))*(x + 1)", -6],
  ["50% x", "mod(50, x)", 2],
])("%s is read as %s, and says so", (text, reading, value) => {
  const remarks = [];
  const formula = compileFormula(text, { remark: (message) => remarks.push(message) });
  expect([formula(3), remarks]).toEqual([value, [`reading the formula "${text}" as ${reading}`]]);
  expectReading(reading, value);
});

test.each([
  ["integrate @ --from 1 --to 2", "the formula"],
  ["roots x-1 --from 0 --to @", "--to"],
  ["integrate x --from 0 --to 2 --point @", "--point"],
  ["zeros besselJ @ --count 1", "nu"],
  ["zeros besselJ 0 --from @ --to 3 --digits 20", "--from"],
  ["rule legendre 1 --from 0 --to @ --digits 20", "--to"],
])("%s shows the reading once, on stderr", async (line, label) => {
  const { status, stdout, stderr } = await call(`${line.replace("@", "1/2pi")} --format json`);
  expect([status, stderr]).toEqual([0, `zerowalk: reading ${label} "1/2pi" as (1/2)*pi\n`]);
  expect(JSON.parse(stdout)).toEqual(await json(line.replace("@", "pi/2")));
});
