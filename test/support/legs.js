// A look inside members, for the families that keep their sequences to themselves.
import { definitionOf } from "../../src/iter/queries/family";

/** The legs of a member's route. The member must come from src/, so that its classes are those that the tests import. */
export const legsOf = (f) => definitionOf("legsOf", f).zeros().legs;
