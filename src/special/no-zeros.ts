// Members that have values, but whose zeros cannot be asked for.
import type { Behaviour } from "../iter/queries/family";
import { clause, fault, partsOf } from "../numeric/message";
import * as wide from "../numeric/wide";
import { untabulated, WHOLE_LINE } from "../values/table";

/** @param reason It follows the member's name. */
export function refuseZeros(reason: string): () => never {
  return () => {
    throw fault(RangeError, "", [clause("member", "f"), reason]);
  };
}

/** The end of the reason for a function that does have zeros. */
export const VALUES_ONLY = ", which has values only; findRoots((x) => f(x), [a, b]) finds its zeros";

export function secondDerivative(values: Behaviour["values"]): Behaviour {
  return { zeros: refuseZeros(` is a second derivative${VALUES_ONLY}`), values };
}

/** A function that is 0 everywhere. */
export function nothing(why: string): Behaviour {
  return {
    zeros: refuseZeros(` ${why}, so it is 0 everywhere and has no list of zeros`),
    values: (label) => untabulated(() => wide.ZERO, label, { ...WHOLE_LINE, limitAt: () => 0 }),
    derivative: () => nothing(why),
  };
}

export function derivativeOfConstant(): Behaviour {
  return nothing("is the derivative of a constant");
}

/** The same function, with a check of its parameters that only its zeros and its orthonormal form need. */
export function zerosNeed(check: () => void, behaviour: Behaviour): Behaviour {
  const { zeros, derivative, orthonormal } = behaviour;
  const checked =
    <Result>(make: () => Result) =>
    (): Result => {
      try {
        check();
      } catch (error) {
        throw fault(
          RangeError,
          "",
          [partsOf(error as Error), "; values need no such limit, but zeros and orthonormal forms do"].flat(),
        );
      }
      return make();
    };
  return {
    ...behaviour,
    zeros: checked(zeros),
    orthonormal: orthonormal && checked(orthonormal),
    derivative: derivative && (() => zerosNeed(check, derivative())),
  };
}
