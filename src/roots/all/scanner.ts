// Scans the knots for roots: one for each change of sign, and one for each dip, a run where f is 0 within its noise.
import { clause, F, words } from "../../numeric/message";
import { ulpOf } from "../../numeric/ulp";
import { breaksBetween } from "./narrow-piece";
import { polish } from "./polish";
import { differInSign, exactKnot, halfWidth, type Knot, middleOf, type Sampler, Unresolved } from "./sampler";

/** A dip lasts while |f| is within so many times the noise. Rounded coefficients shift f by several times its noise. */
const RIM = 12;
/** It is a root if |f| falls to this multiple of the noise. The gap up to RIM keeps noise from splitting a dip. */
const FLOOR = 6;
/** Zeros at up to so many doubles in a row are one root. */
const MAX_ZEROS = 256;
/** A dip between values below this is made by underflow. It leaves room for a large factor applied afterwards. */
export const FAINT = 1e-250;
/** The greatest fraction of the interval that a root may be lost in. At an end, f may be dying away instead. */
const MAX_DIP = 1 / 4;
const MAX_DIP_AT_END = 1 / 64;
/** Beside a pole, f overflows on less of the interval than this. */
const MAX_OVERFLOW = 1e-3;

/** Consecutive knots near 0, and the knots on either side, which are missing at the ends of f's domain. */
interface Dip {
  readonly before?: Knot;
  readonly knots: readonly Knot[];
  readonly after?: Knot;
  /** A sliver of NaN at an end of the interval, if the dip touches one. */
  readonly sliver?: Stretch;
}

type Stretch = readonly [number, number];

export class RootScanner {
  readonly roots: number[] = [];
  /** The last knot that was clear of 0, and the knots since. */
  private clear?: Knot;
  private dip: Knot[] = [];
  private dipNoise = 0;
  /** The last place where f was finite. */
  private finiteAt: number;
  /** The greatest |f| since the last root. */
  private height = 0;
  /** If f starts by underflowing: where that stopped, until |f| has risen above FAINT. */
  private fadingIn?: number;
  /** The stretch on which the last knots were NaN. */
  private undefinedOn?: Stretch;
  /** The sliver of NaN at the left end, until f has been clear of 0. */
  private firstSliver?: Stretch;

  constructor(
    private readonly f: Sampler,
    private readonly skipNaN: boolean,
  ) {
    this.finiteAt = f.lo;
  }

  scan(knots: Iterable<Knot>): void {
    let held: Knot | undefined;
    for (const knot of knots) {
      if (held?.x === knot.x && !Number.isNaN(held.value) && !Number.isNaN(knot.value) && !knot.roots) {
        held = { ...held, noise: Math.max(held.noise, knot.noise), extremum: held.extremum ?? knot.extremum };
      } else {
        if (held) this.take(held);
        held = knot;
      }
    }
    if (held) this.take(held);
    if (this.undefinedOn) this.passNaN(this.undefinedOn);
    this.endDip();
  }

  private take(knot: Knot): void {
    if (Number.isNaN(knot.value)) {
      this.undefinedOn = [this.undefinedOn?.[0] ?? knot.x, knot.x];
      return;
    }
    if (this.undefinedOn) this.passNaN(this.undefinedOn);
    const { clear: before, dip } = this;
    const noise = Math.max(this.dipNoise, knot.noise);
    if (Math.abs(knot.value) <= RIM * noise) {
      dip.push(knot);
      this.dipNoise = noise;
      return;
    }
    if (dip.length > 0) {
      this.endDip(knot);
    } else if (before && differInSign(before.value, knot.value)) {
      if (knot.gap !== "break") this.cross(before, knot);
      else if (!knot.roots && this.f.fraction(this.finiteAt, before.x) > MAX_OVERFLOW) {
        throw new Unresolved(words`${F} has overflowed where it changes sign, at x = ${this.f.place(knot.x)}`);
      }
    }
    for (const root of knot.roots ?? []) this.add(root);
    this.firstSliver = undefined;
    this.clear = knot;
    this.height = Math.max(this.height, Math.abs(knot.value));
    if (this.height > FAINT) this.fadingIn = undefined;
    if (Number.isFinite(knot.value)) this.finiteAt = knot.x;
  }

  /** Steps over a sliver of NaN. Any wider stretch of it ends f's domain, as an end of the interval does. */
  private passNaN([lo, hi]: Stretch): void {
    const { f } = this;
    this.undefinedOn = undefined;
    const isSliver = f.isSliver(lo, hi);
    if (isSliver && lo > f.lo && hi < f.hi) return;
    this.endDip(undefined, isSliver ? [lo, hi] : undefined);
    if (!isSliver && !this.skipNaN) {
      const remedy = clause("skipNaN", "set skipNaN");
      throw new Unresolved(
        words`${F} is NaN ${f.stretch(lo, hi)}; narrow the interval, or ${remedy} to search around it`,
      );
    }
    this.firstSliver = isSliver ? [lo, hi] : undefined;
    this.clear = undefined;
    this.finiteAt = hi;
  }

  private endDip(after?: Knot, sliver = this.firstSliver): void {
    if (this.dip.length > 0) this.settle({ before: this.clear, knots: this.dip, after, sliver });
    this.dip = [];
    this.dipNoise = 0;
  }

  private add(root: number): void {
    if (root === this.roots.at(-1)) return;
    if (this.fadingIn !== undefined) throw this.underflow(this.f.lo, this.fadingIn);
    this.roots.push(root);
    this.height = 0;
  }

  /** Takes the root between two knots of opposite sign. */
  private cross(lo: Knot, hi: Knot): void {
    const { f } = this;
    const found = polish(f, lo, hi);
    if (!found) return;
    if (!Number.isNaN(found.value)) {
      this.add(found.x);
      return;
    }
    const [[left, from], [to, right]] = [f.edgeOfNaN(lo, found), f.edgeOfNaN(found, hi)];
    this.take(exactKnot(left));
    for (const edge of [from, to]) this.take(exactKnot(edge));
    // f's continuous extension has the root, if f falls toward the sliver from both sides.
    const isRoot = differInSign(left.value, right.value) && f.isSliver(from.x, to.x) && !breaksBetween(f, left, right);
    this.take({ ...exactKnot(right), gap: "break", roots: isRoot ? [middleOf(from.x, to.x)] : [] });
    this.take(hi);
  }

  private settle(dip: Dip): void {
    const { before, knots, after, sliver } = dip;
    const signs = [before, ...knots, after].map((knot) => Math.sign(knot?.value ?? 0));
    const changesSign = signs.includes(1) && signs.includes(-1);
    if (!changesSign && knots.every(({ value, noise }) => Math.abs(value) > FLOOR * noise)) return;
    // Each piece has its own estimate of the noise, so the last one may have ended this same dip too soon.
    if (before && this.height <= RIM * this.dipNoise && (this.roots.length > 0 || this.fadingIn !== undefined)) return;

    const [lo, hi] = [knots[0].x, knots[knots.length - 1].x];
    // That f tends to 0 at an end where it has no value, as x·log x does, is no root. That of √(x − 1e-9) is one.
    const isLimit = sliver !== undefined && (sliver[1] === Infinity || sliver[1] - sliver[0] <= hi - lo);
    if (hi - lo > MAX_ZEROS * ulpOf(lo) || (!before && !after && lo < hi && !changesSign)) {
      if (!before && !after) throw this.stretch(lo, hi);
      if (Math.abs(before?.value ?? 0) < FAINT && Math.abs(after?.value ?? 0) < FAINT) {
        if (!this.vanishesAsPower(dip, lo, hi)) {
          this.fade(dip, lo, hi);
          return;
        }
      } else if (this.isStretch(dip, lo, hi)) throw this.stretch(lo, hi);
    }
    if (!isLimit) this.add(this.placeOf(dip, lo, hi));
  }

  /** Whether f is 0, or lost in its noise, for longer than rounding at a root explains. */
  private isStretch({ before, knots, after, sliver }: Dip, lo: number, hi: number): boolean {
    if (sliver && this.f.isSliver(Math.min(lo, sliver[0]), Math.max(hi, sliver[1]))) return false;
    const blank = knots.reduce((sum, { x, gap }, i) => (i > 0 && gap === "blank" ? sum + x - knots[i - 1].x : sum), 0);
    if (blank > 0.99 * (hi - lo) || knots.every(({ noise }) => noise === 0)) return true;
    return this.f.fraction(lo, hi) > (before && after ? MAX_DIP : MAX_DIP_AT_END);
  }

  /** Whether f underflows as |x − root|ᵐ does, by equal factors as the distance halves. An exponential does not. */
  private vanishesAsPower({ before, after }: Dip, lo: number, hi: number): boolean {
    const root = before && after ? middleOf(lo, hi) : before ? hi : lo;
    return [before, after].every((side) => {
      if (!side) return true;
      const places = [2, 4, 8].map((factor) => root + factor * (side.x - root));
      if (!this.f.holds(places[2])) return false;
      const [near, middle, far] = places.map((x) => Math.log2(Math.abs(this.f.at(x))));
      const order = middle - near;
      // Past order 256, the flank of a Gaussian could pass.
      return order > 0.25 && order < 256 && far > middle && far - middle < 1.25 * order;
    });
  }

  /** Passes a tail that underflows, unless f has roots right up to it: more of them would be hidden in it. */
  private fade({ before, after }: Dip, lo: number, hi: number): void {
    if (before && (after || (this.roots.length > 0 && this.height < FAINT))) throw this.underflow(lo, hi);
    if (!before) this.fadingIn = hi;
  }

  private placeOf({ before, knots, after }: Dip, lo: number, hi: number): number {
    const least = knots.reduce((size, { value }) => Math.min(size, Math.abs(value)), Infinity);
    const lowest = knots.filter(({ value }) => Math.abs(value) === least);
    if (lo === hi && least === 0) return lo;
    if (lo <= 0 && hi >= 0 && !this.f.at(0)) return 0;
    if (hi - lo <= MAX_ZEROS * ulpOf(lo) && lowest.length === 1 && least === 0) return lowest[0].x;
    if (!before || !after) return before ? hi : lo;
    const middle = middleOf(lowest[0].x, lowest[lowest.length - 1].x);
    if (differInSign(before.value, after.value))
      return least === 0 ? middle : (polish(this.f, before, after)?.x ?? middle);
    const extremum = knots.find((knot) => knot.extremum !== undefined)?.extremum;
    // At a kink or a root of high order, the critical point is the worse guess, and lies off the dip's middle.
    return extremum !== undefined && Math.abs(extremum - middleOf(lo, hi)) <= halfWidth(before.x, after.x) / 2
      ? extremum
      : middle;
  }

  private stretch(lo: number, hi: number): Unresolved {
    return new Unresolved(words`${F} is 0, within its rounding, all the way ${this.f.stretch(lo, hi)}`);
  }

  private underflow(lo: number, hi: number): Unresolved {
    return new Unresolved(words`${F} underflows ${this.f.stretch(lo, hi)}, where it may have roots; scale it`);
  }
}
