import * as dd from "../../numeric/double-double";
import type { Estimate, Subinterval } from "./subinterval";

/** The subintervals of the range and their totals. Those that can be refined are in a heap, the greatest error on top. */
export class SubintervalHeap implements Estimate {
  /** Whether the subintervals cover the whole range yet. */
  covers = false;
  value = 0;
  l1 = 0;
  /** The error of the subintervals that cannot be refined. */
  settledError = 0;
  private readonly heap: Subinterval[] = [];
  private readonly settled: Subinterval[] = [];
  private finiteError = 0;
  private infiniteErrors = 0;
  /** The greatest that the running error has been since it was summed afresh. */
  private highWater = 0;

  get error(): number {
    return this.infiniteErrors > 0 || !this.covers ? Infinity : this.finiteError;
  }

  /** The subintervals that replace the worst are made before it is taken out, so the totals are whole if that throws. */
  refineWorst(): boolean {
    const worst = this.heap.at(0);
    if (!worst?.refine) return false;
    const subintervals = worst.refine();
    this.removeTop();
    this.count(worst, -1);
    for (const subinterval of subintervals) this.add(subinterval);
    // A running sum keeps the rounding of the largest terms that passed through it.
    if (!(this.finiteError >= 1e-6 * this.highWater && this.finiteError < Infinity)) this.recount();
    return true;
  }

  add(subinterval: Subinterval): void {
    this.count(subinterval, 1);
    if (!subinterval.refine) {
      this.settled.push(subinterval);
      this.settledError += subinterval.error;
      return;
    }
    const { heap } = this;
    let at = heap.length;
    for (; at > 0 && heap[(at - 1) >> 1].error < subinterval.error; at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1];
    heap[at] = subinterval;
  }

  /** Sums the totals afresh, the value with compensation. */
  recount(): void {
    this.value = this.l1 = this.finiteError = this.infiniteErrors = this.highWater = 0;
    let lost = 0;
    for (const subinterval of [...this.settled, ...this.heap]) {
      lost += dd.sumError(this.value, subinterval.value, this.value + subinterval.value);
      this.count(subinterval, 1);
    }
    if (Number.isFinite(lost)) this.value += lost;
  }

  /** Ends the refinement, with this error for the whole. */
  settle(error: number): void {
    const whole = { value: this.value, l1: this.l1, error, place: this.worstPlace() };
    this.heap.length = this.settled.length = this.settledError = 0;
    this.add(whole);
    this.recount();
  }

  /** Where the greatest error lies. There must be a subinterval. */
  worstPlace(): number {
    const subintervals = [...this.settled, ...this.heap.slice(0, 1)];
    return subintervals.reduce((p, q) => (q.error > p.error ? q : p)).place;
  }

  private count({ value, error, l1 }: Subinterval, sign: number): void {
    this.value += sign * value;
    this.l1 += sign * l1;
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
