import { DIFFERENCE } from "./method";

/** Newton's method can wander for ever without breaking another rule. */
const MAX_SETBACKS = 40;

/**
 * Moré and Cosnard's watch on a search, by whether its residual and its step fall. The runs of 3, 4 and 5 are theirs.
 */
export class Progress {
  /** Whether both fell in the last iteration. */
  converging = false;
  private residual = NaN;
  private step = NaN;
  /** The iterations in a row in which neither fell, in which not both fell, and in which x hardly moved. */
  private worse = 0;
  private mixed = 0;
  private still = 0;
  private setbacks = 0;

  /** @param descends Whether the method itself keeps the residual falling, so that a growing step is no bad sign. */
  constructor(private readonly descends = false) {}

  /** @param relativeStep The greatest change of an unknown, as a part of its own size. */
  iterated(residual: number, step: number, relativeStep: number): void {
    const isFirst = Number.isNaN(this.step);
    const [residualFell, stepFell] = [residual < this.residual, step < this.step];
    this.converging = residualFell && stepFell;
    this.worse = isFirst || residualFell || stepFell ? 0 : this.worse + 1;
    this.mixed = isFirst || this.converging ? 0 : this.mixed + 1;
    this.still = relativeStep > DIFFERENCE ? 0 : this.still + 1;
    if (this.mixed > 0) this.setbacks++;
    this.refined(residual, step);
  }

  refined(residual: number, step: number): void {
    this.residual = residual;
    this.step = step;
  }

  get hasStopped(): boolean {
    return this.still >= 4;
  }

  /** Why to give up, if it is time to. */
  get trouble(): string | undefined {
    if (this.hasStopped) return "no progress: x has stopped moving, short of a root";
    if (this.descends) return undefined;
    if (this.worse >= 3) return "the search diverges: neither the residual nor the step has fallen in 3 iterations";
    if (this.mixed >= 5) return "no progress: the residual and the step have not both fallen in 5 iterations";
    if (this.setbacks >= MAX_SETBACKS) return `no progress: the residual or the step has risen ${MAX_SETBACKS} times`;
    return undefined;
  }
}
