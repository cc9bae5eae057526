// A cross product's walls, whose Biot numbers may be exact strings.
import { show } from "../../numeric/checks";
import { type Exact, exactly, readDecimal, readExact } from "../arithmetic/exact";

const SIDES = ["inner", "outer"];

/** Whether a wall is a number in a string. Any other string is a word, which the core checks. */
function isExactText(wall: unknown): wall is string {
  return typeof wall === "string" && readDecimal(wall.replaceAll("−", "-").split("/")[0]) !== undefined;
}

/** The options with doubles for the core, and as a member's label lists them if they hold an exact string. */
export function roundWalls(caller: string, options: unknown): { rounded: unknown; text?: string } {
  if (typeof options !== "object" || options === null) return { rounded: options };
  const given = options as Record<string, unknown>;
  const exact = SIDES.filter((side) => isExactText(given[side]));
  if (exact.length === 0) return { rounded: options };
  const doubles = Object.fromEntries(exact.map((side) => [side, readExact(caller, side, given[side]).nearest]));
  const fields = SIDES.map((side) => {
    const wall = given[side] ?? "dirichlet";
    return `${side}: ${typeof wall === "string" ? JSON.stringify(wall) : show(wall)}`;
  });
  return { rounded: { ...given, ...doubles }, text: `{ ${fields.join(", ")} }` };
}

/** The Biot numbers of the inner and the outer wall, from that text. Dirichlet's wall has none. */
export function readWalls(caller: string, text = ""): (Exact | undefined)[] {
  return SIDES.map((side) => {
    const field = new RegExp(`${side}: ("[^"]*"|[^, ]+)`).exec(text);
    const wall: unknown = field ? JSON.parse(field[1]) : "dirichlet";
    if (wall === "dirichlet") return undefined;
    return wall === "neumann" ? exactly(0) : readExact(caller, side, wall);
  });
}
