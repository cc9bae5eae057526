/** Two points at which f differs in sign, and the last two that they replaced. Only the driver writes it. */
export class Bracket {
  /** The ends, a < b. Here and below, a name that starts with f is the value of f at that point. */
  a = NaN;
  fa = NaN;
  b = NaN;
  fb = NaN;
  /** The end that was dropped last. It lies beyond `newest`, and is NaN until the first cut. */
  d = NaN;
  fd = NaN;
  /** The end that was dropped before d. */
  e = NaN;
  fe = NaN;
  /** The end that was evaluated last: at first b. */
  newest = NaN;
  fNewest = NaN;
  /** The end with the smaller |f|: b on a tie. */
  best = NaN;
  fBest = NaN;

  constructor(
    readonly xtol: number,
    readonly rtol: number,
  ) {}

  open(a: number, fa: number, b: number, fb: number): void {
    this.a = a;
    this.fa = fa;
    this.b = this.newest = b;
    this.fb = this.fNewest = fb;
    this.rank();
  }

  /** Puts x in place of the end of the same sign. */
  cut(x: number, fx: number): void {
    this.e = this.d;
    this.fe = this.fd;
    if (sameSign(fx, this.fa)) {
      this.d = this.a;
      this.fd = this.fa;
      this.a = x;
      this.fa = fx;
    } else {
      this.d = this.b;
      this.fd = this.fb;
      this.b = x;
      this.fb = fx;
    }
    this.newest = x;
    this.fNewest = fx;
    this.rank();
  }

  /** The end across from the given one. */
  opposite(end: number): number {
    return end === this.a ? this.b : this.a;
  }

  fOpposite(end: number): number {
    return end === this.a ? this.fb : this.fa;
  }

  holds(x: number): boolean {
    return x > this.a && x < this.b;
  }

  /** The width that is narrow enough around a root at x. */
  tolerance(x: number): number {
    return this.xtol + this.rtol * Math.abs(x);
  }

  private rank(): void {
    const lower = Math.abs(this.fa) < Math.abs(this.fb);
    this.best = lower ? this.a : this.b;
    this.fBest = lower ? this.fa : this.fb;
  }
}

/** For values that are not 0. Their product could underflow. */
export function sameSign(p: number, q: number): boolean {
  return p < 0 === q < 0;
}
