// Numbers, formulas and names as people type them, for the command line and the playground. Bad text throws InputError.
export { compileFormula, type Formula, readMember } from "./compile";
export { findEntry } from "./entries";
export { InputError, quote } from "./error";
export { chooseName, findName } from "./names";
export { readNumber } from "./numbers";
