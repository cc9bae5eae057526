// A sign change is a root, a jump or a pole. As the ends close in, |f| falls, levels off or keeps rising.

/** A smaller change of |f| is level. Even log x, the faintest of poles, changes by 1/1075 or more when x is halved. */
const CHANGE = 1.0005;
/**
 * A change below this neither extends a rise nor ends it. Rounding inside f, as in tan(x + 1.5), makes a staircase of a
 * pole, whose top steps are flat. Towards a jump the changes taper instead, and some fall between this and CHANGE.
 */
const FLAT = 1e-6;
/** An end whose last move was this many times the other's landed there by luck, and tells nothing about f close by. */
const STALE = 1e6;
/** Rounding noise around a root also rises at times. Even a sawtooth of it tapers before this many rises in a row. */
const LONG_RISE = 24;
/** Fewer do if they multiply |f| by CLIMB and the last by STEEP, or if |f| is at its peak at both ends. */
const SHORT_RISE = 6;
const CLIMB = 100;
const STEEP = 1.25;
/** A fast method can reach a pole in a few steps. Noise never grows by this factor at both ends. */
const SURGE = 1e4;

/** What |f| has done at one end of the bracket. */
class EndHistory {
  private size = NaN;
  private peak = NaN;
  /** The size from which the current rise began. */
  private foot = NaN;
  moves = 0;
  private moveLength = Infinity;
  /** The number of moves in a row that raised |f|, or −1 if the last one lowered it. */
  private run = 0;
  /** The factor of the last rise. */
  private gain = NaN;

  start(value: number): void {
    this.size = this.peak = this.foot = Math.abs(value);
  }

  /** @param width That of the bracket after the move. */
  move(moveLength: number, value: number, width: number): void {
    const size = Math.abs(value);
    if (size > CHANGE * this.size) {
      this.run = Math.max(this.run, 0) + 1;
      this.gain = size / this.size;
    } else if (CHANGE * size < this.size) {
      this.run = -1;
      this.foot = size;
    } else if (Math.abs(size - this.size) > FLAT * size && 2 * moveLength > width) {
      // Only a long move shows that |f| has levelled off. A short one changes it little even beside a pole.
      this.run = 0;
      this.foot = size;
    }
    this.size = size;
    this.moveLength = moveLength;
    this.moves++;
    if (size > this.peak) this.peak = size;
  }

  get atPeak(): boolean {
    return this.size === this.peak;
  }

  /** The factor by which the current rise has raised |f|. */
  get growth(): number {
    return this.size / this.foot;
  }

  get climbs(): boolean {
    return this.growth > CLIMB && this.gain > STEEP;
  }

  /** The length of the current rise: Infinity where f is infinite, 0 if level or unknown, and −1 if falling. */
  rise(other: EndHistory): number {
    if (this.size === Infinity) return Infinity;
    return this.moveLength <= STALE * other.moveLength ? this.run : 0;
  }
}

export class PoleWatch {
  readonly lower = new EndHistory();
  readonly upper = new EndHistory();

  /** Whether |f| rises at one end and does not fall at the other. A steep root looks so too, from far enough away. */
  suspects(): boolean {
    const left = this.lower.rise(this.upper);
    const right = this.upper.rise(this.lower);
    return (left >= 0 && right >= 0 && left + right > 0) || this.surged();
  }

  /** The verdict once the ends are neighbouring doubles. */
  confirms(): boolean {
    if (!this.suspects()) return false;
    const { lower, upper } = this;
    const left = lower.rise(upper);
    const right = upper.rise(lower);
    if (left + right >= LONG_RISE || this.surged()) return true;
    if ((left >= SHORT_RISE && lower.climbs) || (right >= SHORT_RISE && upper.climbs)) return true;
    // A bracket that began a few doubles wide has had few moves, and then each must be a rise.
    const needed = Math.max(2, Math.min(SHORT_RISE, lower.moves + upper.moves));
    return lower.atPeak && upper.atPeak && left + right >= needed;
  }

  private surged(): boolean {
    return this.lower.growth > SURGE && this.upper.growth > SURGE;
  }
}
