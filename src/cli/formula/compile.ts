// Turns mathjs's tree of a formula into a function of x, made of closures. Text is never run as code.
import type { FunctionNode, MathJsInstance, MathNode } from "mathjs";
import * as core from "../../index";
import { Mistake, quote } from "../mistake";
import { FAMILIES, fits, isFamilyName } from "../signatures";
import { checkReading, holdsX } from "./ambiguity";
import { standardForm } from "./spelling";
import { CONSTANTS, FUNCTIONS, OPERATORS } from "./vocabulary";

export type Formula = (x: number) => number;

/** Keeps the parser's recursion, and ours, far from the end of the stack. */
const MAX_LENGTH = 10000;

interface Options {
  /** Names the formula in messages. */
  readonly label?: string;
  /** Whether x is barred. */
  readonly constant?: boolean;
  /** Is told how the formula was read, if people would differ on that. */
  readonly remark?: (message: string) => void;
  /** Is called before each value of a family, the only step that can take long. */
  readonly onSlowStep?: () => void;
  /** Is told of a value that is not real, such as sqrt(-1), which then counts as NaN. Without it, that is a mistake. */
  readonly onNotReal?: (message: string) => void;
}

export async function compileFormula(
  typed: string,
  { label = "the formula", constant = false, remark, onSlowStep, onNotReal }: Options = {},
): Promise<Formula> {
  try {
    if (typed.length > MAX_LENGTH) throw new Mistake(`it has over ${MAX_LENGTH} characters`);
    const text = standardForm(typed, constant);
    // The build for plain numbers loads in half the time.
    const math = (await import("mathjs/number")) as unknown as MathJsInstance;
    const tree = math.parse(text);
    if (math.isOperatorNode(tree) && tree.op === "==") throw new Mistake("for the equation a == b, write a - (b)");
    if (math.isOperatorNode(tree) && tree.op === "!=" && /\S!=/.test(typed)) {
      throw new Mistake("!= means unequal; for the equation a! = b, write a! - (b)");
    }
    const reading = checkReading(math, tree);
    const formula = new Compiler(math, onSlowStep, onNotReal).compile(tree);
    if (reading !== undefined) remark?.(`reading ${label} ${quote(typed)} as ${reading}`);
    return formula;
  } catch (error) {
    if (!(error instanceof Mistake || error instanceof SyntaxError || error instanceof RangeError)) throw error;
    // The parser's positions are those of the standard form, not of what was typed.
    const reason = error instanceof RangeError ? "it is nested too deeply" : error.message.replace(/ \(char \d+\)/, "");
    throw new Mistake(`cannot read ${label} ${quote(typed)}: ${reason.replace(/^[A-Z]/, (c) => c.toLowerCase())}`);
  }
}

const TRUE = constantly(1);
const FALSE = constantly(0);

class Compiler {
  constructor(
    private readonly math: MathJsInstance,
    private readonly onSlowStep?: () => void,
    private readonly onNotReal?: (message: string) => void,
  ) {}

  compile(node: MathNode): Formula {
    const { math } = this;
    if (math.isParenthesisNode(node)) return this.compile(node.content);
    if (math.isConstantNode(node)) return constantly(node.value);
    if (math.isSymbolNode(node) && node.name === "x") return (x) => x;
    if (math.isSymbolNode(node) && node.name in CONSTANTS) return constantly(CONSTANTS[node.name]);
    if (math.isOperatorNode(node)) return this.operate(node.fn, node.args, node.op);
    if (math.isFunctionNode(node) && math.isSymbolNode(node.fn)) return this.call(node);
    if (math.isConditionalNode(node)) {
      const [test, yes, no] = [node.condition, node.trueExpr, node.falseExpr].map((part) => this.compile(part));
      return choice(test, yes, no);
    }
    if (math.isRelationalNode(node)) {
      const links = node.conditionals.map((name, i) => this.operate(name, node.params.slice(i, i + 2)));
      return links.reduce((earlier, link) => choice(earlier, link, FALSE));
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
    return (x) => {
      this.onSlowStep?.();
      const [member, at] = [memberAt(x), argument(x)];
      return Number.isNaN(at) ? NaN : member(at);
    };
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

  private operate(name: string, args: readonly MathNode[], sign = name): Formula {
    if (Object.hasOwn(FUNCTIONS, name)) return this.apply(name, args);
    const [a, b] = args.map((arg) => this.compile(arg));
    // The second condition is evaluated only if it matters, so that x > 0 and log(x) < 1 holds no log(−1).
    if (name === "and") return choice(a, choice(b, TRUE, FALSE), FALSE);
    if (name === "or") return choice(a, TRUE, choice(b, TRUE, FALSE));
    if (name === "not") return choice(a, FALSE, TRUE);
    const operation = OPERATORS[name];
    if (!operation) throw new Mistake(`the operator ${sign} has no place in a plain real formula`);
    // 0/0 and its like stay NaN, for the solvers to judge.
    return args.length > 1 ? (x) => operation(a(x), b(x)) : (x) => operation(a(x));
  }

  private apply(name: string, args: readonly MathNode[]): Formula {
    const [, , evaluate] = FUNCTIONS[name];
    const parts = args.map((arg) => this.compile(arg));
    if (name === "log" && args.length > 1 && !holdsX(args[1])) checkBase(parts[1](NaN));
    return (x) => {
      const values = parts.map((part) => part(x));
      const result = evaluate(...values);
      if (!Number.isNaN(result) || !values.every(Number.isFinite)) return result;
      const call = name === "pow" ? `(${values[0]})^${values[1]}` : `${name}(${values.join(", ")})`;
      const message = `${call} is not a real number${Number.isNaN(x) ? "" : `; the formula meets it at x = ${x}`}`;
      if (!this.onNotReal || Number.isNaN(x)) throw new Mistake(message);
      this.onNotReal(message);
      return NaN;
    };
  }
}

/** A base that depends on x may touch 0 or 1, where the logarithm has a limit or a pole. */
function checkBase(base: number): void {
  if (base > 0 && base !== 1 && base < Infinity) return;
  throw new Mistake(`the base of log must be positive, finite and not 1, but got ${base}`);
}

/** A test that is NaN is neither true nor false. */
function choice(test: Formula, yes: Formula, no: Formula): Formula {
  return (x) => {
    const truth = test(x);
    if (Number.isNaN(truth)) return NaN;
    return truth === 0 ? no(x) : yes(x);
  };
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
  if (name === "and" || name === "or") return new Mistake(`${name} is written between its conditions: a ${name} b`);
  return new Mistake("derivativeOf takes a member of a family, as in derivativeOf(besselJ(1))(x)");
}
