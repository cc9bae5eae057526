// zerowalk/plic: the plane that cuts a given fraction off a cell, for volume-of-fluid codes.
export { type BatchOptions, positionPlanes, volumeFractions } from "./batch";
export { box } from "./cells/box";
export type { Cell, Vector } from "./cells/cell";
export { polyhedron } from "./cells/polyhedron";
export { tetrahedron, triangle } from "./cells/simplex";
export { type Plane, type PlaneOptions, positionPlane, volumeFraction } from "./queries";
