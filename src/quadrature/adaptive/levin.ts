// The integral of a polynomial times a kernel, at a cost that does not depend on the frequency. Where the kernel swings
// quickly this is Levin's method: if P″ − (aP)′ + qP = p, for the kernel's equation K″ + aK′ + qK = 0, then the integral
// is P′K − PK′ − aPK between the ends, and one such P does not oscillate. Elsewhere it is the Kronrod rule.
import { solve } from "./linear";
import { type Kernel, kernelAt } from "./kernels";
import { DEFAULT_ORDER, panelRuleOf } from "./panel-rule";

/** Over this many radians, the kernel is far from any polynomial of the degree below, and collocation finds one P. */
const LEAST_RADIANS = 200;
const DEGREE = 32;
/** The radians, or factors of e, that the Kronrod rule takes to full precision. */
export const RULE_RADIANS = 5;
/** An error of the polynomial counts over this many radians at most: further in, it cancels. */
const RADIANS_THAT_COUNT = 50;

/** The value at x + offset. That sum is not rounded, as the polynomial may be steep next to a singular end. */
export type Polynomial = (x: number, offset: number) => number;

export interface Product {
  value: number;
  /** ∫|K|, but for what cancels. It is the factor by which an error of the polynomial counts. */
  mass: number;
}

export class KernelRule {
  constructor(
    readonly kernel: Kernel,
    readonly frequency: number,
  ) {}

  valueAt(x: number): number {
    return kernelAt(this.kernel, this.frequency, x)[0];
  }

  /** About how many radians, or factors of e, lie between lo and hi. It is infinite next to a singular point. */
  radians(lo: number, hi: number): number {
    const { kernel, frequency } = this;
    const rates = [lo, hi].map((x) => Math.sqrt(Math.abs(kernel.q(frequency * x))));
    return Math.abs(frequency) * (hi - lo) * Math.max(...rates);
  }

  /** Whether Levin's method holds from lo to hi. */
  swingsQuickly(lo: number, hi: number): boolean {
    const least = Math.min(...[lo, hi].map((x) => this.kernel.q(this.frequency * x)));
    return this.isClear(lo, hi) && Math.abs(this.frequency) * (hi - lo) * Math.sqrt(least) >= LEAST_RADIANS;
  }

  integrate(p: Polynomial, lo: number, hi: number, total: Product = { value: 0, mass: 0 }): Product {
    if (this.swingsQuickly(lo, hi)) {
      const { ends, mass } = this.collocate(p, lo, hi);
      return { value: total.value + (ends[1] - ends[0]), mass: total.mass + mass };
    }
    const middle = lo < 0 && hi > 0 && this.kernel.points.length > 0 ? 0 : lo + (hi - lo) / 2;
    const isRegular =
      this.kernel.points.length < 2 || Math.min(Math.abs(lo), Math.abs(hi)) >= (hi - lo) * (middle ? 1 : Infinity);
    if ((isRegular && this.radians(lo, hi) <= RULE_RADIANS) || middle === lo || middle === hi)
      return this.byRule(p, lo, hi, total);

    // Towards the origin or into a barrier, the kernel soon counts for nothing. So the greater half goes first.
    const [left, right] = [lo, hi].map((x) => Math.abs(this.valueAt(x)));
    const swings = [lo, hi].some(
      (x) => x !== 0 && (this.frequency * (hi - lo)) ** 2 * this.kernel.q(this.frequency * x) > 2,
    );
    if (middle !== 0 && !swings && (hi - lo) * Math.max(left, right) <= 1e-18 * total.mass) return total;
    if (left > right) return this.integrate(p, middle, hi, this.integrate(p, lo, middle, total));
    return this.integrate(p, lo, middle, this.integrate(p, middle, hi, total));
  }

  /** The antiderivative of p·K that has no constant part, at lo and at hi. */
  collocate(p: Polynomial, lo: number, hi: number): { ends: number[]; mass: number } {
    const { kernel, frequency } = this;
    const { nodes, first, second } = (chebyshev ??= differentiation());
    const half = (hi - lo) / 2;
    const [xs, scale] = [nodes.map((t, i) => (i === DEGREE ? hi : lo + (1 + t) * half)), frequency * half];
    // In t, a is damping·half/x, and (aP)′ = aP′ − a·P·half/x.
    const a = xs.map((x) => (kernel.damping ? (kernel.damping * half) / x : 0));
    const rows = xs.map((x, i) => {
      const row = second[i].map((entry, j) => entry - a[i] * first[i][j]);
      row[i] += scale * scale * kernel.q(frequency * x) + (a[i] && (a[i] * half) / x);
      row.push(half * p(lo, (1 + nodes[i]) * half));
      return row;
    });
    const P = solve(rows);
    let mass = 0;
    const ends = [0, DEGREE].map((i) => {
      const [K, slope] = kernelAt(kernel, frequency, xs[i]);
      const rate = Math.sqrt(kernel.q(frequency * xs[i]));
      mass += (Math.hypot(K, slope / rate) * RADIANS_THAT_COUNT) / (2 * Math.abs(frequency) * rate);
      return first[i].reduce((sum, entry, j) => sum + entry * (P[j] - P[i]), -a[i] * P[i]) * K - P[i] * scale * slope;
    });
    return { ends, mass };
  }

  private isClear(lo: number, hi: number): boolean {
    return this.kernel.points.every((z) => Math.abs(z / this.frequency - (lo + hi) / 2) >= 1.49 * (hi - lo));
  }

  private byRule(p: Polynomial, lo: number, hi: number, { value, mass }: Product): Product {
    const { nodes, weights } = panelRuleOf(DEFAULT_ORDER);
    nodes.forEach((s, i) => {
      // The node is rounded, and the kernel's slope moves its value back.
      const x = lo + s * (hi - lo);
      const [K, slope] = kernelAt(this.kernel, this.frequency, x);
      const moved = K + (this.frequency * (s * (hi - lo) - (x - lo)) * slope || 0);
      value += (hi - lo) * weights[i] * p(lo, s * (hi - lo)) * moved;
      mass += (hi - lo) * weights[i] * Math.abs(K);
    });
    return { value, mass };
  }
}

let chebyshev: ReturnType<typeof differentiation> | undefined;

/** Chebyshev's extreme points, ascending, and the matrices of the first two derivatives there. */
function differentiation(): { nodes: number[]; first: number[][]; second: number[][] } {
  const nodes = Array.from({ length: DEGREE + 1 }, (_, i) => Math.sin((Math.PI * (2 * i - DEGREE)) / (2 * DEGREE)));
  const weight = (i: number): number => (i % 2 ? -1 : 1) * (i % DEGREE ? 1 : 0.5);
  // A constant has no derivative, which fixes the diagonal.
  const matrix = (entry: (i: number, j: number) => number): number[][] =>
    nodes.map((_, i) => {
      const row = nodes.map((_, j) => (i === j ? 0 : entry(i, j)));
      row[i] = -row.reduce((sum, other) => sum + other, 0);
      return row;
    });
  const first = matrix((i, j) => weight(j) / weight(i) / (nodes[i] - nodes[j]));
  return { nodes, first, second: matrix((i, j) => 2 * first[i][j] * (first[i][i] - 1 / (nodes[i] - nodes[j]))) };
}
