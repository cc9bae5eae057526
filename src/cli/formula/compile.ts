// Turns mathjs's tree of a formula into a function of x, made of closures. Text is never run as code.
import type { FunctionNode, MathJsInstance, MathNode } from "mathjs";
import * as core from "../../index";
import { Mistake, quote } from "../mistake";
import { FAMILIES, fits, isFamilyName } from "../signatures";
import { standardForm } from "./spelling";
import { CONSTANTS, EXACT, FUNCTIONS, type Operation } from "./vocabulary";

export type Formula = (x: number) => number;

/** Keeps the parser's recursion, and ours, far from the end of the stack. */
const MAX_LENGTH = 10000;

/** `label` names the formula in messages, and a `constant` one may not hold x. */
export async function compileFormula(
  typed: string,
  { label = "the formula", constant = false } = {},
): Promise<Formula> {
  try {
    if (typed.length > MAX_LENGTH) throw new Mistake(`it has over ${MAX_LENGTH} characters`);
    const text = standardForm(typed, constant);
    // The build for plain numbers loads in half the time.
    const math = (await import("mathjs/number")) as unknown as MathJsInstance;
    const tree = math.parse(text);
    if (math.isOperatorNode(tree) && tree.op === "==") throw new Mistake("for the equation a == b, write a - (b)");
    return new Compiler(math).compile(tree);
  } catch (error) {
    if (!(error instanceof Mistake || error instanceof SyntaxError || error instanceof RangeError)) throw error;
    // The parser's positions are those of the standard form, not of what was typed.
    const reason = error instanceof RangeError ? "it is nested too deeply" : error.message.replace(/ \(char \d+\)/, "");
    throw new Mistake(`cannot read ${label} ${quote(typed)}: ${reason.replace(/^[A-Z]/, (c) => c.toLowerCase())}`);
  }
}

class Compiler {
  constructor(private readonly math: MathJsInstance) {}

  compile(node: MathNode): Formula {
    const { math } = this;
    if (math.isParenthesisNode(node)) return this.compile(node.content);
    if (math.isConstantNode(node)) return constantly(node.value);
    if (math.isSymbolNode(node) && node.name === "x") return (x) => x;
    if (math.isSymbolNode(node) && node.name in CONSTANTS) return constantly(CONSTANTS[node.name]);
    if (math.isOperatorNode(node)) return this.apply(node.fn, node.args);
    if (math.isFunctionNode(node)) return this.call(node);
    if (math.isConditionalNode(node)) {
      const [test, yes, no] = [node.condition, node.trueExpr, node.falseExpr].map((part) => this.compile(part));
      return (x) => (test(x) ? yes(x) : no(x));
    }
    if (math.isRelationalNode(node)) {
      const links = node.conditionals.map((name, i) => this.apply(name, node.params.slice(i, i + 2)));
      return (x) => Number(links.every((link) => link(x)));
    }
    throw new Mistake(`${quote(node.toString())} is not a plain real formula`);
  }

  private call({ fn: { name }, args }: FunctionNode): Formula {
    if (Object.hasOwn(FUNCTIONS, name)) {
      const [least, most] = FUNCTIONS[name];
      if (args.length >= least && args.length <= most) return this.apply(name, args);
      const wanted = least === most ? least : `${least} or ${most < Infinity ? most : "more"}`;
      throw new Mistake(`${name} takes ${wanted} argument${most > 1 ? "s" : ""}, but got ${args.length}`);
    }
    if (args.length === 0) throw misused(name);
    const memberAt = this.member(name, args.slice(0, -1));
    const argument = this.compile(args[args.length - 1]);
    return (x) => memberAt(x)(argument(x));
  }

  /** A member of a family. It is kept while its parameters stay the same, since it is costly to set up. */
  private member(name: string, args: readonly MathNode[]): (x: number) => core.Family {
    const [inner] = args;
    if (name === "derivativeOf" && args.length === 1 && this.math.isFunctionNode(inner)) {
      return remembered([this.member(inner.fn.name, inner.args)], core.derivativeOf);
    }
    if (!isFamilyName(name) || !fits(FAMILIES[name], args.length)) throw misused(name);
    const parameters = args.map((arg) => this.compile(arg));
    return remembered(parameters, core[name]);
  }

  private apply(name: string, args: readonly MathNode[]): Formula {
    const operation = EXACT[name] ?? (Object.hasOwn(FUNCTIONS, name) && (Reflect.get(this.math, name) as Operation));
    if (!operation) throw new Mistake(`the operator ${name} has no place in a plain real formula`);
    const parts = args.map((arg) => this.compile(arg));
    const [a, b] = parts;
    // 0/0 and its like stay NaN, for the solvers to judge.
    if (!Object.hasOwn(FUNCTIONS, name))
      return parts.length > 1 ? (x) => operation(a(x), b(x)) : (x) => operation(a(x));
    return (x) => {
      const values = parts.map((part) => part(x));
      const result = attempt(operation, values);
      if (!Number.isNaN(result) || !values.every(Number.isFinite)) return result;
      const call = name === "pow" ? `(${values[0]})^${values[1]}` : `${name}(${values.join(", ")})`;
      throw new Mistake(`${call} is not a real number${Number.isNaN(x) ? "" : `; the formula meets it at x = ${x}`}`);
    };
  }
}

/** Outside its domain, one mathjs function gives NaN and another throws. */
function attempt(operation: Operation, values: readonly number[]): number {
  try {
    return operation(...values);
  } catch {
    return NaN;
  }
}

function constantly(value: number): Formula {
  return () => value;
}

function remembered<Input, Result>(
  inputs: readonly ((x: number) => Input)[],
  make: (...values: Input[]) => Result,
): (x: number) => Result {
  let last: { values: Input[]; result: Result } | undefined;
  return (x) => {
    const values = inputs.map((input) => input(x));
    if (!last?.values.every((value, i) => value === values[i])) last = { values, result: make(...values) };
    return last.result;
  };
}

function misused(name: string): Mistake {
  if (isFamilyName(name)) return new Mistake(`${name} is written ${name}(${[...FAMILIES[name], "x"].join(", ")})`);
  return new Mistake("derivativeOf takes a member of a family, as in derivativeOf(besselJ(1))(x)");
}
