// The steps of a trajectory, kept for its values in bounded memory. Only the latest are kept whole. The others are
// solved again from a checkpoint, to the same bits.
import { type Cache, charge } from "../numeric/cache";
import { firstWhere } from "../numeric/search";
import type { Step, Trajectory } from "./trajectory";

/** Together these stay below the size at which a cache is cleared. */
const MAX_BLOCKS = 4000;
const MAX_STEPS = 8000;
const BYTES_PER_BLOCK = 350;
const BYTES_PER_STEP = 420;
const LEAST_BLOCK_LENGTH = 32;

/** A checkpoint, the steps from there that are at hand, and the trajectory after them. */
interface Block {
  readonly start: Trajectory;
  steps: Step[];
  reached: Trajectory;
}

interface Store {
  readonly blocks: Block[];
  /** The blocks that have steps, oldest first. */
  readonly filled: Block[];
  stepCount: number;
}

export class KeptSteps implements Cache {
  bytes = 0;
  private store: Store | undefined;
  private readonly blockLength: number;

  constructor(
    private readonly start: Trajectory,
    maxSteps: number,
  ) {
    this.blockLength = Math.max(LEAST_BLOCK_LENGTH, Math.ceil(maxSteps / MAX_BLOCKS));
  }

  clear(): void {
    this.store = undefined;
  }

  /** The first step that reaches x, which lies beyond the start. There is none too near a singular end. */
  stepAt(x: number): Step | undefined {
    // The user's coefficients may call other members, and so clear this cache in the middle of the search.
    const store = (this.store ??= { blocks: [blockFrom(this.start)], filled: [], stepCount: 0 });
    try {
      return this.search(store, x);
    } finally {
      const growth = BYTES_PER_BLOCK * store.blocks.length + BYTES_PER_STEP * store.stepCount - this.bytes;
      if (growth > 0 && store === this.store) charge(this, growth);
    }
  }

  private search(store: Store, x: number): Step | undefined {
    const { blocks, filled } = store;
    const reaches = (point: number): boolean => this.start.direction * (point - x) >= 0;
    let block = blocks[firstWhere(blocks.length, (i) => reaches(blocks[i].start.x)) - 1];
    while (!reaches(block.reached.x)) {
      if (block.steps.length === this.blockLength) blocks.push((block = blockFrom(block.reached)));
      // On a copy, a step that fails leaves no trace.
      const trajectory = block.reached.copy();
      const step = trajectory.next();
      if (!step) return undefined;
      block.reached = trajectory;
      if (block.steps.push(step) === 1) filled.push(block);
      if (++store.stepCount > MAX_STEPS) {
        const [oldest] = filled.splice(filled[0] === block ? 1 : 0, 1);
        store.stepCount -= oldest.steps.length;
        [oldest.steps, oldest.reached] = [[], oldest.start];
      }
    }
    const { steps } = block;
    return steps[firstWhere(steps.length, (i) => reaches(steps[i].to))];
  }
}

function blockFrom(start: Trajectory): Block {
  return { start, steps: [], reached: start };
}
