// Checks of the arguments that all the plots take.
import type { Scale } from "../curve/fit";
import { checkBetween, checkChoice, checkInterval, checkOptions, show } from "../numeric/checks";

export interface Settings {
  readonly caller: string;
  readonly width: number;
  readonly height: number;
  readonly title: string | undefined;
  readonly scale: Scale;
}

const MAX_SIZE = 4000;
/** Below this length, the pixels of a plot would be subnormal numbers apart. */
const LEAST_LENGTH = 1e-300;

export function checkSettings(
  caller: string,
  options: unknown,
  defaultHeight: number,
  further: readonly "scale"[] = [],
): Settings {
  const given = checkOptions(caller, options, ["width", "height", "title", ...further]);
  const { width = 640, height = defaultHeight, title } = given;
  if (title !== undefined && typeof title !== "string") {
    throw new TypeError(`${caller}: title must be a string, but got ${show(title)}`);
  }
  return {
    caller,
    width: checkBetween(caller, "width", width, 240, MAX_SIZE),
    height: checkBetween(caller, "height", height, 200, MAX_SIZE),
    title,
    scale: checkChoice(caller, "scale", given.scale, ["auto", "linear", "log"]),
  };
}

/** An interval that fits on an axis. */
export function checkWindow(caller: string, name: string, interval: unknown): [number, number] {
  const [a, b] = checkInterval(caller, name, interval);
  if (b - a >= LEAST_LENGTH && b - a < Infinity) return [a, b];
  throw new RangeError(`${caller}: ${name} must have a finite length of 1e-300 or more, but got ${show(interval)}`);
}
