import { Brent } from "./brent";
import { Enclosing } from "./enclosing";
import { BISECT, type Method } from "./method";
import { muller } from "./muller";
import { type Derivative, Newton } from "./newton";
import { Rational } from "./rational";
import { andersonBjorck, illinois, ParabolicFalsi, pegasus, ScaledFalsi } from "./regula-falsi";

/** Hands a method the derivative that it needs, or throws if the user gave none. */
type Supply = (name: "derivative" | "secondDerivative") => Derivative;

/** How to start each method. The first is the default. */
export const METHODS = {
  rational: () => new Rational(),
  bisection: () => ({ propose: () => BISECT }),
  brent: () => new Brent(),
  aps1: () => new Enclosing(1),
  aps2: () => new Enclosing(2),
  aps3: () => new Enclosing(3),
  aps4: () => new Enclosing(4),
  aps5: () => new Enclosing(5),
  aps6: () => new Enclosing(6),
  toms748: () => new Enclosing(7),
  muller: () => ({ propose: muller }),
  parabolic: () => new ParabolicFalsi(),
  illinois: () => new ScaledFalsi(illinois),
  pegasus: () => new ScaledFalsi(pegasus),
  "anderson-bjorck": () => new ScaledFalsi(andersonBjorck),
  newton: (need) => new Newton(need("derivative")),
  halley: (need) => new Newton(need("derivative"), need("secondDerivative")),
} satisfies Record<string, (need: Supply) => Method>;

/** The name of a method of `findRoot`. */
export type RootMethod = keyof typeof METHODS;

export const METHOD_NAMES = /* @__PURE__ */ Object.keys(METHODS) as RootMethod[];
