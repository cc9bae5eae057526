// The checks that single queries and batches share.
import { checkChoice, show } from "../numeric/checks";
import { isShape, type Shape } from "./cells/cell";

/** Whether the method is APPLIC. */
export function checkMethod(caller: string, method: unknown): boolean {
  return checkChoice(caller, "method", method, ["exact", "applic"]) === "applic";
}

export function isCellFor(cell: unknown, approximate: boolean): cell is Shape {
  return isShape(cell) && (!approximate || cell.kind === "box");
}

export function badCell(caller: string, name: string, cell: unknown): TypeError | RangeError {
  return isShape(cell)
    ? new RangeError(`${caller}: the method "applic" needs a box, but ${name} is a ${cell.kind}`)
    : new TypeError(
        `${caller}: ${name} must come from polyhedron, box, tetrahedron or triangle, but got ${show(cell)}`,
      );
}

export function badNormal(caller: string, name: string, normal: ArrayLike<unknown>): TypeError | RangeError {
  const components = Array.from(normal);
  const fault = components.every((component) => component === 0) ? "not be zero" : "hold finite numbers";
  const message = `${caller}: ${name} must ${fault}, but got ${show(normal)}`;
  return components.every((component) => typeof component === "number")
    ? new RangeError(message)
    : new TypeError(message);
}

/** The error for a normal along which the cell has no height, or one that no double holds. */
export function badSpan(caller: string, name: string, normal: unknown, span: number): RangeError {
  const allowed =
    span > 0 ? "have a length that keeps n·x from overflow and underflow" : "not be perpendicular to the triangle";
  return new RangeError(`${caller}: ${name} must ${allowed}, but got ${show(normal)}`);
}
