// A formula's tree, by recursive descent. Operators bind as in mathjs. A grouping that nobody would expect is refused,
// and one on which people differ is spelled out.
import { makesFunction } from "./entries";
import { InputError, quote } from "./error";
import { COMPARISONS } from "./vocabulary";

export interface Node {
  /** An operator's sign, the name of a function or a value, "number", "()", "implied" for 2x, or "chain" for a < b < c. */
  readonly name: string;
  readonly args: readonly Node[];
  /** The part as it was read, with every product written out. */
  readonly text: string;
}

export const holdsX = (node: Node): boolean => node.name === "x" || node.args.some(holdsX);
const isSigned = ({ name }: Node): boolean => name === "negative" || name === "positive";
const unsigned = (node: Node): Node => (isSigned(node) ? unsigned(node.args[0]) : node);
const factorsOf = (node: Node): Node[] => (node.name === "implied" ? node.args.flatMap(factorsOf) : [node]);
const isNumber = (token: string): boolean => /^\.?\d/.test(token);
/** Whether a token opens a factor that is not a number. */
const opensFactor = (token: string): boolean => /^(?!(?:and|or|not|mod)$)[a-z(]/i.test(token);

/** The b of a part that ends in "not b". */
function negatedAtEnd(node: Node): Node | undefined {
  if (node.text.endsWith(")") && !/^(not|negative|positive|implied|[-+*/^%])$/.test(node.name)) return undefined;
  const last = node.args.at(-1);
  return node.name === "not" ? last : last && negatedAtEnd(last);
}

function refuse(reason: string): never {
  throw new InputError(reason);
}

function binary(name: string, left: Node, right: Node, text = `${left.text}${name}${right.text}`): Node {
  // By precedence, not x > 1 is (not x) > 1. As a factor, not(x > 1) reads like any function.
  const negated = name === "and" || name === "or" ? undefined : negatedAtEnd(left);
  if (negated && (name in COMPARISONS || negated.name !== "()")) {
    refuse("it is unclear how far not reaches; write not (x > 1) or (not x) > 1");
  }
  return { name, args: [left, right], text };
}

/** Returns the tree, and whether some people would group it differently. */
export function parse(tokens: readonly string[]): { tree: Node; ambiguous: boolean } {
  let at = 0;
  let ambiguous = false;
  const peek = (ahead = 0): string => tokens[at + ahead] ?? "";
  const take = (...signs: string[]): string => (signs.includes(peek()) ? tokens[at++] : "");
  const expect = (sign: string, what: string): string => take(sign) || refuse(`${what} ${sign} expected`);
  const spelledOut = (node: Node, text = `(${node.text})`): Node => {
    ambiguous = true;
    return { ...node, text };
  };

  function conditional(): Node {
    const test = sequence(["or"], () => sequence(["and"], comparison));
    if (!take("?")) return test;
    const [yes, , no] = [conditional(), expect(":", "colon"), conditional()];
    return { name: "?", args: [test, yes, no], text: `${test.text} ? ${yes.text} : ${no.text}` };
  }

  /** Operators of one rank, grouped from the left. */
  function sequence(signs: string[], operand: () => Node, join = spaced): Node {
    let node = operand();
    for (let sign; (sign = take(...signs));) node = join(sign, node, operand());
    return node;
  }

  function spaced(sign: string, left: Node, right: Node): Node {
    if (right.name === "percent" && (sign === "+" || sign === "-")) {
      refuse("a percentage in a sum does not say of what; for 50%, write 0.5 or 0.5*x");
    }
    return binary(sign, left, right, `${left.text} ${sign} ${right.text}`);
  }

  function comparison(): Node {
    const sum = (): Node => sequence(["+", "-"], () => sequence(["*", "/", "%", "mod"], impliedProduct, product));
    return sequence(Object.keys(COMPARISONS), sum, (sign, left, right) => {
      const previous = left.name === "chain" ? left.args[1] : left;
      if (!(previous.name in COMPARISONS)) return spaced(sign, left, right);
      const link = spaced(sign, previous.args[1], right);
      return { name: "chain", args: [left, link], text: `${left.text} ${sign} ${right.text}` };
    });
  }

  function product(sign: string, left: Node, right: Node): Node {
    if (sign === "%" || sign === "mod") {
      // 50% x is a remainder.
      ambiguous ||= left.name === "number" && right.name !== "number";
      return binary("%", left, right, `mod(${left.text}, ${right.text})`);
    }
    if (sign === "*" || right.name !== "implied") return binary(sign, left, right);
    if (factorsOf(right).some(({ name }) => name === "/")) {
      refuse("an implied product after two divisions is ambiguous; write * or brackets");
    }
    // pi/2x is pi/(2x).
    return binary(sign, left, spelledOut(right));
  }

  function impliedProduct(): Node {
    const factors = [fraction()];
    // A number may follow x or a bracket, but 2 3 and x^2 3 are no products.
    const takesNumber = ({ name }: Node): boolean => !/^(number|not|negative|positive|percent|[/^])$/.test(name);
    while (opensFactor(peek()) || (isNumber(peek()) && takesNumber(factors[factors.length - 1]))) {
      factors.push(fraction());
    }
    return factors
      .map((factor, i) => (i < factors.length - 1 && reachesOn(factor, factors[i + 1]) ? spelledOut(factor) : factor))
      .reduce((left, right) => binary("implied", left, right, `${left.text}*${right.text}`));
  }

  /** A fraction of two numbers binds before an implied product: 1/2pi is (1/2)·pi. */
  function fraction(): Node {
    const node = percentage();
    const isPlain = (isSigned(node) ? node.args[0] : node).name === "number";
    const isFactor = isPlain && isNumber(peek(1)) && opensFactor(peek(2));
    return isFactor && take("/") ? binary("/", node, percentage()) : node;
  }

  function percentage(): Node {
    const node = unary();
    // Before an operand, % is the remainder.
    if (/^(?!(?:and|or)$)[-+\w.(]/.test(peek(1)) || !take("%")) return node;
    if (unsigned(node).name === "^") refuse("a percentage after a power is ambiguous; write a^(b/100) or a^b/100");
    return { name: "percent", args: [node], text: `${node.text}%` };
  }

  function unary(): Node {
    const sign = take("-", "+", "not");
    if (!sign) return power();
    const operand = unary();
    if (sign === "not") return { name: sign, args: [operand], text: `not ${operand.text}` };
    return { name: sign === "-" ? "negative" : "positive", args: [operand], text: sign + operand.text };
  }

  function power(): Node {
    let base = primary();
    if (take("!")) base = { name: "!", args: [base], text: `${base.text}!` };
    if (take("!")) refuse("the double factorial !! is not taken; for the factorial of a factorial, write (x!)!");
    if (!take("^", ".^")) return base;
    const exponent = unary();
    if (unsigned(exponent).name === "^" && tokens.includes(".^")) {
      refuse("MATLAB reads a.^b.^c as (a^b)^c, and others as a^(b^c); write the brackets");
    }
    return binary("^", base, exponent, `${base.text}^${isSigned(exponent) ? `(${exponent.text})` : exponent.text}`);
  }

  function primary(): Node {
    const token = tokens[at++] ?? "";
    if (isNumber(token)) return { name: "number", args: [], text: token };
    if (token === "(") {
      const [inner] = [conditional(), expect(")", "parenthesis")];
      return { name: "()", args: [inner], text: `(${inner.text})` };
    }
    if (token === "and" || token === "or") refuse(`${token} is written between its conditions: a ${token} b`);
    if (!/^[a-z]/i.test(token)) refuse(token ? `a value is missing before ${quote(token)}` : "it ends too soon");
    if (!take("(")) return { name: token, args: [], text: token };
    const args = argumentList();
    // besselJ(1)(x) is besselJ(1, x). A first bracket that holds x gives a value already, so the next is a factor.
    const isMember = makesFunction(token) && !args.some(holdsX);
    if (isMember && take("(")) args.push(...argumentList());
    return { name: token, args, text: `${token}(${args.map(({ text }) => text).join(", ")})` };
  }

  function argumentList(): Node[] {
    const args = peek() === ")" ? [] : [conditional()];
    while (take(",")) args.push(conditional());
    expect(")", "parenthesis");
    return args;
  }

  const tree = conditional();
  if (at < tokens.length) refuse(`${quote(peek())} is out of place`);
  return { tree, ambiguous };
}

/** Whether some would take the next factor into this one's denominator or exponent: 1/2pi and e^2x, but not x^2 sin(x). */
function reachesOn(factor: Node, next: Node): boolean {
  const { name, args } = unsigned(factor);
  if (name !== "^") return name === "/";
  const isSymbol = next.args.length === 0 && next.name !== "number";
  return args[1].name !== "()" && !holdsX(args[1]) && (isSymbol || !holdsX(args[0]));
}
