// The curve of a member, within a time limit.
import { curveAxis } from "../../src/curve/fit";
import { sample, type Values, valuesOf } from "../../src/curve/samples";
import type { Family } from "../../src/index";
import { definitionOf } from "../../src/iter/queries/family";
import { dividedByEnvelope } from "./envelope";
import { clamp } from "./interval";
import { messageOf, type Picture } from "./result";

/** The worker does not know the picture's width, so it samples for a wide one. */
const PIXELS = 960;
const SLOW_MS = 300;
const BUDGET_MS = 4000;
const NO_VALUE = { sign: NaN, log: NaN };
const ENVELOPE_NOTE =
  "The curve is divided by a smooth envelope through its lobes, whose size is marked along the top. The zeros stay where they are.";

/** Adds the curve to a picture of the zeros, or gives undefined when out of time. Calls `onSlow` once, if the wait shows. */
export function withCurve(
  picture: Picture,
  f: Family,
  { name, scale, onSlow }: { name: string; scale: unknown; onSlow: () => void },
): { picture: Picture; notes: string[] } | undefined {
  const start = performance.now();
  const values = valuesOf(definitionOf("playground", f));
  const notes: string[] = [];
  let spent = 0;
  const guarded: Values = (x) => {
    const before = spent;
    spent = performance.now() - start;
    if (before <= SLOW_MS && spent > SLOW_MS) onSlow();
    try {
      return spent > BUDGET_MS ? NO_VALUE : values(x);
    } catch (error) {
      notes[0] ??= `Part of the curve is left out. ${messageOf(error)}`;
      return NO_VALUE;
    }
  };
  const zeros = picture.marks[0].x;
  const plain = sample(guarded, picture.xRange, zeros, PIXELS);
  if (spent > BUDGET_MS) return undefined;

  const divided = scale === "linear" ? undefined : dividedByEnvelope(plain, scale === "envelope");
  const samples = divided?.samples ?? plain;
  const { domain, label, position } = curveAxis(divided ? `${name} / envelope` : name, samples, zeros, "linear");
  // SVG has no infinity, and this far outside the frame a point draws the same line as one at a pole.
  const far = 1000 * (domain[1] - domain[0]);
  const curve = { x: samples.map(({ x }) => x), y: samples.map((each) => clamp(position(each), [-far, far])) };
  return {
    picture: { ...picture, curve, yRange: domain, yTitle: label, envelope: divided?.envelope },
    notes: divided ? [ENVELOPE_NOTE, ...notes] : notes,
  };
}
