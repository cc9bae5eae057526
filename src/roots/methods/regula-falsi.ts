// Regula falsi that scales down the ordinate of an end that stays, so that it does not stay for long. The notation is
// that of Fernández-Díaz and Menéndez-Pérez, "A superlinear Scaling Factor Regula Falsi root finder that detects the
// simple or multiple character of the root" (2023).
import { type Bracket, sameSign } from "../bracket";
import { secant } from "./interpolation";
import { BISECT, type Method } from "./method";

/** The factor, from ξ: the new value of f over the one that it replaced. */
type Scaling = (xi: number) => number;

export const illinois: Scaling = () => 0.5;
export const pegasus: Scaling = (xi) => 1 / (1 + xi);
export const andersonBjorck: Scaling = (xi) => (xi < 1 ? 1 - xi : 0.5);

export class ScaledFalsi implements Method {
  /** The ordinate of the end across from the newest. */
  private kept = NaN;
  private fLast = NaN;

  constructor(private readonly scaling: Scaling) {}

  propose(bracket: Bracket): number {
    const { newest, fNewest } = bracket;
    const stayed = !Number.isNaN(this.fLast) && sameSign(fNewest, this.fLast);
    this.kept = stayed ? this.kept * this.scaling(fNewest / this.fLast) : bracket.fOpposite(newest);
    this.fLast = fNewest;
    return secant(bracket.opposite(newest), this.kept, newest, fNewest);
  }
}

/** The factor that puts the chord's zero on a parabola's: the paper's equation 16, arranged not to cancel. */
function parabolic(xi: number, zeta: number): number {
  const t = 1 - xi - zeta;
  const radical = Math.sqrt(t * t + 4 * zeta);
  return t >= 0 ? (t + radical) / 2 : (2 * zeta) / (radical - t);
}

/** The paper allows three hits. Its tables are matched when they are never forgotten and the fourth raises the flag. */
const HITS_ALLOWED = 3;

/** The paper's arlos2: parabolic scaling, never two plain steps in a row, and bisection at a multiple root. */
export class ParabolicFalsi implements Method {
  multiple = false;
  /** A bisection unsettles ξ, which takes a dozen steps or more to show a multiple root. */
  readonly patience = 16;
  private proposal = NaN;
  private kept = NaN;
  private fLast = NaN;
  /** Whether the last chord was drawn to an unscaled ordinate. */
  private plain = true;
  private xiBefore = 0;
  private hits = 0;

  propose(bracket: Bracket): number {
    if (this.multiple) return BISECT;
    const { newest, fNewest } = bracket;
    const { kept, fLast } = this;
    if (Number.isNaN(fLast)) {
      this.kept = bracket.fOpposite(newest);
    } else if (sameSign(fNewest, fLast)) {
      // The driver's bisections also give a steady ξ, which says nothing about the root.
      if (newest === this.proposal) this.watch(fNewest / fLast);
      this.kept = kept * parabolic(fNewest / fLast, -fNewest / kept);
      this.plain = false;
    } else {
      this.kept = this.plain ? fLast * parabolic(fNewest / kept, -fNewest / fLast) : fLast;
      this.plain = !this.plain;
    }
    this.fLast = fNewest;
    this.proposal = secant(bracket.opposite(newest), this.kept, newest, fNewest);
    return this.proposal;
  }

  /** At a multiple root convergence is linear, so ξ settles at a constant between 0 and 1. */
  private watch(xi: number): void {
    if (xi > 0.01 && xi < 0.99 && Math.abs(1 - this.xiBefore / xi) < 0.01) this.hits++;
    this.xiBefore = xi;
    this.multiple = this.hits > HITS_ALLOWED;
  }
}
