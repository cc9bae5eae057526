/**
 * A sum whose terms are more than this many times the span is done in double-double. That bounds its error by 3e-14.
 */
export const CANCELLATION = 32;
/** A smaller part of the span counts as 0, so that no product of three differences of heights underflows. */
export const NEGLIGIBLE = 1e-30;
/** 2^27 + 1, which cuts a double into two halves. */
const SPLITTER = 134217729;
/** 2^700, which brings any extreme double to within 1e±113. */
const RESCALE = 5.260135901548374e210;

/**
 * A plane and a cell, as a query works on them. A cell's methods see only levels: heights n·x, scaled to run from 0 at
 * the lowest corner to 1 at the highest.
 *
 * Numbers pass between the stages in these fields. As arguments and results they would be put on the heap, wherever
 * the engine does not inline the call.
 */
export class Cut {
  /** The normal, divided by `unit`. */
  x = NaN;
  y = NaN;
  z = NaN;
  /** A power of two, which is 1 unless the normal is extremely long or short. */
  unit = NaN;
  offset = NaN;
  level = NaN;
  fraction = NaN;
  truncations = 0;
  /** The lowest corner, and the height from it to the highest. */
  readonly corner = new Float64Array(3);
  span = NaN;
  /** The levels that describe the cell. */
  levels = new Float64Array(64);
  /** The last height that was measured is high + low. */
  high = NaN;
  low = NaN;

  /** Makes ready a normal that has been put in x, y and z. Returns false if it is zero or not finite. */
  acceptNormal(): boolean {
    const size = Math.abs(this.x) + Math.abs(this.y) + Math.abs(this.z);
    this.unit = 1;
    if (size > 1e-100 && size < 1e100) return true;
    this.unit = size < 1 ? 1 / RESCALE : RESCALE;
    this.x /= this.unit;
    this.y /= this.unit;
    this.z /= this.unit;
    return size > 0 && Number.isFinite(this.x + this.y + this.z);
  }

  reverse(): void {
    this.x = -this.x;
    this.y = -this.y;
    this.z = -this.z;
  }

  /** Measures the lowest corner, as exactly as the span calls for. */
  measureCorner(): void {
    const { corner } = this;
    const p = this.x * corner[0];
    const q = this.y * corner[1];
    const r = this.z * corner[2];
    this.high = p + q + r;
    this.low = 0;
    if (Math.abs(p) + Math.abs(q) + Math.abs(r) > CANCELLATION * this.span) this.measureExactly(corner, 0);
  }

  /**
   * Measures the point whose coordinates start at an index, in double-double. The errors of Dekker's product and of
   * Knuth's sum are written out: as calls of productError and sumError they are not always inlined, and then allocate.
   */
  measureExactly(coordinates: Float64Array, index: number): void {
    let high = 0;
    let low = 0;
    for (let axis = 0; axis < 3; axis++) {
      const component = axis === 0 ? this.x : axis === 1 ? this.y : this.z;
      const coordinate = coordinates[index + axis];
      const term = component * coordinate;
      const total = high + term;
      const p = SPLITTER * component - (SPLITTER * component - component);
      const q = SPLITTER * coordinate - (SPLITTER * coordinate - coordinate);
      low += p * q - term + p * (coordinate - q) + (component - p) * q + (component - p) * (coordinate - q);
      low += high - (total - (total - high)) + (term - (total - high));
      high = total;
    }
    this.high = high;
    this.low = low;
  }
}

/** A query calls no user's code once it has read its arguments, so one cut serves all. */
export const sharedCut = /* @__PURE__ */ new Cut();
