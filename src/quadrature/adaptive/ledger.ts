import * as dd from "../../numeric/double-double";
import type { Estimate, Part } from "./part";

/** The parts of the range and their totals. Those that can be refined are in a heap, the greatest error on top. */
export class Ledger implements Estimate {
  /** Whether the parts cover the whole range yet. */
  covers = false;
  value = 0;
  mass = 0;
  /** The error of the parts that cannot be refined. */
  settledError = 0;
  private readonly heap: Part[] = [];
  private readonly settled: Part[] = [];
  private finiteError = 0;
  private infiniteErrors = 0;
  /** The greatest that the running error has been since it was summed afresh. */
  private highWater = 0;

  get error(): number {
    return this.infiniteErrors > 0 || !this.covers ? Infinity : this.finiteError;
  }

  /** The parts that replace the worst are made before it is taken out, so the totals are whole if that throws. */
  refineWorst(): boolean {
    const worst = this.heap.at(0);
    if (!worst?.refine) return false;
    const parts = worst.refine();
    this.removeTop();
    this.count(worst, -1);
    for (const part of parts) this.add(part);
    // A running sum keeps the rounding of the largest terms that passed through it.
    if (!(this.finiteError >= 1e-6 * this.highWater && this.finiteError < Infinity)) this.recount();
    return true;
  }

  add(part: Part): void {
    this.count(part, 1);
    if (!part.refine) {
      this.settled.push(part);
      this.settledError += part.error;
      return;
    }
    const { heap } = this;
    let at = heap.length;
    for (; at > 0 && heap[(at - 1) >> 1].error < part.error; at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1];
    heap[at] = part;
  }

  /** Sums the totals afresh, the value with compensation. */
  recount(): void {
    this.value = this.mass = this.finiteError = this.infiniteErrors = this.highWater = 0;
    let lost = 0;
    for (const part of [...this.settled, ...this.heap]) {
      lost += dd.sumError(this.value, part.value, this.value + part.value);
      this.count(part, 1);
    }
    if (Number.isFinite(lost)) this.value += lost;
  }

  /** Where the greatest error lies. There must be a part. */
  worstPlace(): number {
    const parts = [...this.heap.slice(0, 1), ...this.settled];
    return parts.reduce((p, q) => (q.error > p.error ? q : p)).place;
  }

  private count({ value, error, mass }: Part, sign: number): void {
    this.value += sign * value;
    this.mass += sign * mass;
    if (error < Infinity) this.finiteError += sign * error;
    else this.infiniteErrors += sign;
    this.highWater = Math.max(this.highWater, this.finiteError);
  }

  private removeTop(): void {
    const { heap } = this;
    const last = heap.pop();
    if (!last || heap.length === 0) return;
    let at = 0;
    for (let child = 1; child < heap.length; at = child, child = 2 * at + 1) {
      if (child + 1 < heap.length && heap[child + 1].error > heap[child].error) child++;
      if (heap[child].error <= last.error) break;
      heap[at] = heap[child];
    }
    heap[at] = last;
  }
}
