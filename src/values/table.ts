// A function's values, from cells that are built when they are first met.
//
// Each octave of |x| is halved again and again until the layout accepts an interval as a cell. A tree finds the cell
// from the leading bits of x. Where a cell's value is small, as next to a zero, the source gives the value itself.
import { powerOfTwo } from "../numeric/bits";
import { type Cache, charge } from "../numeric/cache";
import { badNumber, checkBetween } from "../numeric/checks";
import * as dd from "../numeric/double-double";
import { lowPart } from "../numeric/sine";
import * as wide from "../numeric/wide";
import type { Wide } from "../numeric/wide";
import type { Cell } from "./cell";
import { NO_CELL, type Source } from "./layout";

/** A function of any x but NaN. */
export interface Values {
  at(x: number): number;
  /** The same value, before it is rounded, overflows or underflows. */
  wide(x: number): Wide;
}

/** Where a function is real. */
export interface Domain {
  readonly lower: number;
  readonly upper: number;
  /** 1 for an even function, −1 for an odd one, and otherwise 0. With a parity, the source sees no negative x. */
  readonly parity: number;
  /** The value where it is a limit: at a singular point, or at an infinite x. */
  readonly limitAt?: (x: number) => number | undefined;
}

export const WHOLE_LINE: Domain = { lower: -Infinity, upper: Infinity, parity: 0 };

/** A node of the tree takes this many bits of x. */
const NODE_BITS = 6;
const BRANCHES = 64;
/** Only a singular point would need more. Next to it there are no cells. */
const MAX_HALVINGS = 30;
/** Beyond 2^±200, the squares in the equation could leave the doubles. */
const MAX_EXPONENT = 200;
/** A cell's error of 1e-20 is then below a twentieth of an ulp. */
const LEAST_VALUE = 1 / 512;
const BYTES_PER_NODE = 600;
const BYTES_PER_CELL = 600;

type Node = (Node | Cell | undefined)[];

const view = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

export class Table implements Values, Cache {
  bytes = 0;
  /** By sign and exponent, with those near 1 first. */
  private octaves: (Node | undefined)[] = [];

  constructor(
    private readonly label: () => string,
    private readonly source: Source,
    private readonly domain: Domain,
  ) {}

  at(x: number): number {
    const { lower, upper, parity } = this.domain;
    if (x >= lower && x <= upper) {
      const point = parity ? Math.abs(x) : x;
      const cell = this.cellAt(point);
      const value = cell.at(point);
      if (Math.abs(value) >= LEAST_VALUE && cell.unit) return (point === x ? value : parity * value) * cell.unit;
    }
    return wide.toNumber(this.wide(x));
  }

  wide(x: number): Wide {
    return valueIn(this.domain, this.label, x, (point) => {
      const cell = this.cellAt(point);
      const hi = cell.at(point);
      return Math.abs(hi) >= LEAST_VALUE
        ? wide.from({ hi, lo: lowPart[0] }, cell.exponent)
        : this.source.at(dd.from(point));
    });
  }

  clear(): void {
    this.octaves = [];
  }

  private cellAt(x: number): Cell {
    view.setFloat64(0, x, true);
    const high = view.getInt32(4, true);
    const exponent = ((high >> 20) & 2047) - 1023;
    if (Math.abs(exponent) > MAX_EXPONENT) return NO_CELL;
    let node = (this.octaves[(exponent < 0 ? -4 * exponent - 2 : 4 * exponent) + (high >>> 31)] ??= this.newNode());
    let bits = (high << 12) | (view.getUint32(0, true) >>> 20);
    for (let depth = NODE_BITS; ; depth += NODE_BITS, bits <<= NODE_BITS) {
      const branch = bits >>> (32 - NODE_BITS);
      const next = node[branch] ?? this.grow(node, branch, x, exponent, depth);
      if (!Array.isArray(next)) return next;
      node = next;
    }
  }

  /** Fills an empty branch, which is an octave halved `depth` times. A longer cell fills its neighbours too. */
  private grow(node: Node, branch: number, x: number, exponent: number, depth: number): Node | Cell {
    for (let halvings = depth - NODE_BITS + 1; halvings <= depth; halvings++) {
      const width = powerOfTwo(exponent - halvings);
      const centre = (Math.trunc(x / width) + Math.sign(x) / 2) * width;
      const cell = halvings < MAX_HALVINGS ? this.source.cellAt(centre, width / 2) : NO_CELL;
      if (!cell) continue;
      const span = 1 << (depth - halvings);
      node.fill(cell, branch & -span, (branch & -span) + span);
      charge(this, BYTES_PER_CELL);
      return cell;
    }
    return (node[branch] = this.newNode());
  }

  private newNode(): Node {
    charge(this, BYTES_PER_NODE);
    return new Array<undefined>(BRANCHES);
  }
}

/** Values that are worked out afresh at each x. */
export function untabulated(valueAt: (x: number) => Wide, label: () => string, domain = WHOLE_LINE): Values {
  const wideAt = (x: number): Wide => valueIn(domain, label, x, valueAt);
  return { at: (x) => wide.toNumber(wideAt(x)), wide: wideAt };
}

/** Sees to the parity, the limits and the ends of the domain, and leaves the other x to the function. */
function valueIn(
  { lower, upper, parity, limitAt }: Domain,
  label: () => string,
  x: number,
  valueAt: (x: number) => Wide,
): Wide {
  const point = parity ? Math.abs(x) : x;
  const limit = limitAt?.(point);
  if (limit === undefined) {
    if (!Number.isFinite(x)) throw badNumber(label(), "x", "a finite number", x);
    if (x < lower || x > upper) checkBetween(label(), "x", x, lower, upper);
  }
  const value = limit === undefined ? valueAt(point) : wide.fromNumber(limit);
  return x < 0 && parity < 0 ? wide.times(value, dd.from(-1)) : value;
}
