// Turns a formula's tree into a function of x, made of closures. Text is never run as code.
import * as core from "../index";
import { argumentsOf, CALLABLE_FAMILIES, fits, makesFunction, signatureOf } from "./entries";
import { InputError, quote } from "./error";
import { findName } from "./names";
import { holdsX, type Node, parse } from "./parse";
import { tokensOf } from "./spelling";
import { CONSTANTS, FUNCTIONS, MOST_ARGUMENTS, OPERATORS } from "./vocabulary";

export type Formula = (x: number) => number;

const MAX_LENGTH = 10000;

export interface Options {
  /** Is told how the formula was read, if people would differ on that. */
  readonly remark?: (message: string) => void;
  /** Is called before each value of a family, the only step that can take long. It may throw, to refuse that. */
  readonly onSlowStep?: () => void;
  /** Names the formula in messages. */
  readonly label?: string;
  /** Whether x is refused. */
  readonly constant?: boolean;
  /** Is told of a value that is not real, such as sqrt(-1), which then counts as NaN. Without it, that is a mistake. */
  readonly onNotReal?: (message: string) => void;
}

export function compileFormula(typed: string, options: Options = {}): Formula {
  return read(typed, options, (tree) => new Compiler(options).compile(tree));
}

/**
 * A member with no x, such as besselJ(0) or derivativeOf(airyAi()). A name alone needs no brackets.
 *
 * @param allowed What the message offers in place of a text that is no member.
 */
export function readMember(typed: string, allowed: string, options: Options): core.Family {
  const make = (tree: Node): ((x: number) => core.Family) => {
    if (!makesFunction(tree.name) || tree.name === "logOf" || holdsX(tree)) throw new InputError(`write ${allowed}`);
    const spelling = CALLABLE_FAMILIES.get(tree.name);
    if (spelling && !fits(spelling, tree.args.length)) {
      throw new InputError(`write ${tree.name}(${signatureOf(spelling).join(", ")})`);
    }
    return new Compiler(options).member(tree.name, tree.args);
  };
  const isName = /^[a-z][\w.]*$/i.test(typed) && !findName(typed, ["x", ...Object.keys(CONSTANTS)]);
  return read(typed, options, make, isName ? `${typed}()` : typed)(NaN);
}

/** Parses a text and builds something from its tree. A mistake in either step quotes what was typed. */
function read<Result>(typed: string, options: Options, build: (tree: Node) => Result, text = typed): Result {
  const { label = "the formula", constant = false, remark } = options;
  try {
    if (typed.length > MAX_LENGTH) throw new InputError(`it has over ${MAX_LENGTH} characters`);
    const { tree, ambiguous } = parse(tokensOf(text, constant));
    if (tree.name === "==") throw new InputError("for the equation a == b, write a - (b)");
    if (tree.name === "!=" && /\S!=/.test(typed)) {
      throw new InputError("!= means unequal; for the equation a! = b, write a! - (b)");
    }
    const result = build(tree);
    if (ambiguous) remark?.(`reading ${label} ${quote(typed)} as ${tree.text}`);
    return result;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const reason = error instanceof InputError ? error.message : "it is nested too deeply";
    throw new InputError(`cannot read ${label} ${quote(typed)}: ${reason}`);
  }
}

const FUNCTION_OF_SIGN: Readonly<Record<string, string | undefined>> = { "^": "pow", "!": "factorial", "%": "mod" };
const constantly = (value: number) => (): number => value;
const [FALSE, TRUE] = [0, 1].map(constantly);

class Compiler {
  constructor(private readonly options: Options) {}

  compile({ name, args, text }: Node): Formula {
    if (name === "number") return constantly(Number(text));
    if (name === "x") return (x) => x;
    if (name in CONSTANTS) return constantly(CONSTANTS[name]);
    if (name in FUNCTIONS || name in FUNCTION_OF_SIGN) return this.apply(FUNCTION_OF_SIGN[name] ?? name, args);
    if (makesFunction(name)) return this.valueOfMember(name, args);
    const [a, b, c] = args.map((arg) => this.compile(arg));
    if (name === "()") return a;
    if (name === "?") return choice(a, b, c);
    // The second condition is evaluated only if it matters, so that x > 0 and log(x) < 1 holds no log(−1).
    if (name === "and" || name === "chain") return choice(a, choice(b, TRUE, FALSE), FALSE);
    if (name === "or") return choice(a, TRUE, choice(b, TRUE, FALSE));
    if (name === "not") return choice(a, FALSE, TRUE);
    const operation = OPERATORS[name];
    // 0/0 and its like stay NaN, for the solvers to judge.
    return args.length > 1 ? (x) => operation(a(x), b(x)) : (x) => operation(a(x));
  }

  private valueOfMember(name: string, args: readonly Node[]): Formula {
    if (args.length === 0) throw misused(name);
    const given = args.slice(0, -1);
    const memberAt = name === "logOf" ? remembered([this.operand(name, given)], core.logOf) : this.member(name, given);
    const argument = this.compile(args[args.length - 1]);
    return (x) => {
      this.options.onSlowStep?.();
      const [member, at] = [memberAt(x), argument(x)];
      return Number.isNaN(at) ? NaN : member(at);
    };
  }

  /** A member of a family. It is kept while its parameters stay the same, since it is costly to set up. */
  member(name: string, args: readonly Node[]): (x: number) => core.Family {
    if (name === "derivativeOf" || name === "orthonormal") return remembered([this.operand(name, args)], core[name]);
    const spelling = CALLABLE_FAMILIES.get(name);
    if (!spelling || !fits(spelling, args.length)) throw misused(name);
    const family = core[spelling.entry.name] as (...values: unknown[]) => core.Family;
    const parameters = args.map((arg) => this.compile(arg));
    const options = spelling.entry.options.map((option) => [option.name, spelling.fixed?.[option.name]] as const);
    const rest = options.length > 0 ? [Object.fromEntries(options)] : [];
    return remembered(parameters, (...values) => {
      const member = family(...argumentsOf(spelling, values), ...rest);
      return spelling.derivative ? core.derivativeOf(member) : member;
    });
  }

  /** The member that derivativeOf, orthonormal or logOf is applied to. */
  private operand(name: string, args: readonly Node[]): (x: number) => core.Family {
    if (args.length !== 1 || !makesFunction(args[0].name) || args[0].name === "logOf") throw misused(name);
    return this.member(args[0].name, args[0].args);
  }

  private apply(name: string, args: readonly Node[]): Formula {
    const evaluate = FUNCTIONS[name];
    const [least, most] = [evaluate.length, MOST_ARGUMENTS[name] ?? evaluate.length];
    if (args.length < least || args.length > most) {
      const wanted = least === most ? least : `${least} or ${most < Infinity ? most : "more"}`;
      throw new InputError(`${name} takes ${wanted} argument${most > 1 ? "s" : ""}, but got ${args.length}`);
    }
    const parts = args.map((arg) => this.compile(arg));
    // A base that depends on x may touch 0 or 1, where the logarithm has a limit or a pole.
    const base = name === "log" && args.length > 1 && !holdsX(args[1]) ? parts[1](NaN) : Math.E;
    if (!(base > 0 && base !== 1 && base < Infinity)) {
      throw new InputError(`the base of log must be positive, finite and not 1, but got ${base}`);
    }
    return (x) => {
      const values = parts.map((part) => part(x));
      const result = evaluate(...values);
      if (!Number.isNaN(result) || !values.every(Number.isFinite)) return result;
      const call = name === "pow" ? `(${values[0]})^${values[1]}` : `${name}(${values.join(", ")})`;
      const message = `${call} is not a real number${Number.isNaN(x) ? "" : `; the formula meets it at x = ${x}`}`;
      if (!this.options.onNotReal || Number.isNaN(x)) throw new InputError(message);
      this.options.onNotReal(message);
      return NaN;
    };
  }
}

/** A test that is NaN is neither true nor false. */
function choice(test: Formula, yes: Formula, no: Formula): Formula {
  return (x) => {
    const truth = test(x);
    if (Number.isNaN(truth)) return NaN;
    return truth === 0 ? no(x) : yes(x);
  };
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

function misused(name: string): InputError {
  const spelling = CALLABLE_FAMILIES.get(name);
  if (spelling) return new InputError(`${name} is written ${name}(${[...signatureOf(spelling), "x"].join(", ")})`);
  const example = name === "orthonormal" ? "hermite(3)" : "besselJ(1)";
  return new InputError(`${name} takes a member of a family, as in ${name}(${example})(x)`);
}
