// Where mathjs's grammar and a mathematician may part. A reading that nobody expects is refused. Where people differ,
// the parser's reading stands, and is shown.
import type { MathJsInstance, MathNode, OperatorNode, RelationalNode } from "mathjs";
import { Mistake } from "../mistake";
import { COMPARISONS } from "./vocabulary";

type Operator = OperatorNode & { readonly isPercentage?: boolean };

/** The operator's name. A part in brackets has none, so every test by name is for a part without them. */
function nameOf(node: MathNode): string | undefined {
  return node.type === "OperatorNode" ? (node as Operator).fn : undefined;
}

const operandsOf = (node: MathNode): MathNode[] =>
  (node as Partial<Operator>).args ?? (node as Partial<RelationalNode>).params ?? [];
const isBracketed = (node: MathNode): boolean => node.type === "ParenthesisNode";
const isImplied = (node: MathNode): boolean => nameOf(node) === "multiply" && (node as Operator).implicit;
const isPercentage = (node: MathNode): boolean => (node as Operator).isPercentage === true;
const isQuotient = (node: MathNode): boolean => nameOf(node) === "divide" && !isPercentage(node);
const isComparison = (node: MathNode): boolean => node.type === "RelationalNode" || (nameOf(node) ?? "") in COMPARISONS;

export function holdsX(node: MathNode): boolean {
  return node.filter((part) => part.type === "SymbolNode" && part.toString() === "x").length > 0;
}

function factorsOf(node: MathNode): MathNode[] {
  return isImplied(node) ? operandsOf(node).flatMap(factorsOf) : [node];
}

function unsigned(node: MathNode): MathNode {
  return nameOf(node)?.startsWith("unary") ? unsigned(operandsOf(node)[0]) : node;
}

/** The b of a part that ends in "not b". */
function negatedAtEnd(node: MathNode): MathNode | undefined {
  if (nameOf(node) === undefined) return undefined;
  const [last] = operandsOf(node).slice(-1);
  return nameOf(node) === "not" ? last : negatedAtEnd(last);
}

function refuseMisreading(node: MathNode): void {
  const name = nameOf(node);
  const [left, right] = operandsOf(node);
  // The parser turns a − b% into a − a·b/100, with the same node for both a.
  if ((name === "add" || name === "subtract") && operandsOf(right)[0] === left) {
    throw new Mistake("a percentage in a sum does not say of what; for 50%, write 0.5 or 0.5*x");
  }
  if (isPercentage(node) && nameOf(unsigned(left)) === "pow") {
    throw new Mistake("a percentage after a power is ambiguous; write a^(b/100) or a^b/100");
  }
  if (name === "factorial" && nameOf(left) === "factorial") {
    throw new Mistake("the double factorial !! is not taken; for the factorial of a factorial, write (x!)!");
  }
  // The parser reads a/2/3x as a/((2/3)·x).
  if (name === "divide" && factorsOf(right).some(isQuotient)) {
    throw new Mistake("an implied product after two divisions is ambiguous; write * or brackets");
  }
  if (name === undefined ? !isComparison(node) : name === "and" || name === "or") return;
  // The parser reads not x > 1 as (not x) > 1. As a factor, not(x > 1) reads like any function.
  const negated = operandsOf(node).slice(0, -1).map(negatedAtEnd);
  if (negated.some((part) => part && (isComparison(node) || !isBracketed(part)))) {
    throw new Mistake("it is unclear how far not reaches; write not (x > 1) or (not x) > 1");
  }
}

/** The parts at this node that some would group in another way. */
function doubtfulParts(node: MathNode): MathNode[] {
  const [left, right] = operandsOf(node);
  // pi/2x
  if (nameOf(node) === "divide") return isImplied(right) ? [right] : [];
  // 50% x, which is a remainder.
  if (nameOf(node) === "mod") return left.type === "ConstantNode" && right.type !== "ConstantNode" ? [node] : [];
  if (!isImplied(node)) return [];
  const before = unsigned(isImplied(left) ? operandsOf(left)[1] : left);
  // 1/2pi
  if (isQuotient(before)) return [before];
  if (nameOf(before) !== "pow") return [];
  // e^2x and x^2pi, but not x^2 sin(x) or e^-x cos(x), which everyone reads alike.
  const [base, exponent] = operandsOf(before);
  const isOpen = !isBracketed(exponent) && !holdsX(exponent);
  return isOpen && (right.type === "SymbolNode" || !holdsX(base)) ? [before] : [];
}

/** Refuses a tree that is not what was meant. Returns the formula with its grouping spelled out, if that is in doubt. */
export function checkReading(math: MathJsInstance, tree: MathNode): string | undefined {
  const doubtful = new Set<MathNode>();
  tree.traverse((node) => {
    refuseMisreading(node);
    for (const part of doubtfulParts(node)) doubtful.add(part);
  });
  const spelledOut = (node: MathNode): MathNode => {
    const copy = node.map(spelledOut);
    if (nameOf(node) === "mod") return new math.FunctionNode("mod", operandsOf(copy));
    return doubtful.has(node) ? new math.ParenthesisNode(copy) : copy;
  };
  if (doubtful.size === 0) return undefined;
  return spelledOut(tree)
    .toString({ implicit: "show" })
    .replace(/ ([*/^]) /g, "$1");
}
