import { compileFormula as compile, type Formula } from "../../input/index";

export type { Formula };
export const compileFormula = (...args: Parameters<typeof compile>): Promise<Formula> =>
  Promise.resolve(compile(...args));
