// Each family, under the name of the core's function. CONTRIBUTING.md says how to add one.
import {
  MAX_BIOT,
  MAX_DEGREE,
  MAX_EXACT,
  MAX_ORDER,
  MAX_PARAMETER,
  MAX_RATIO,
  MAX_WALL_ORDER,
  MIN_RATIO,
} from "../special/limits";
import type { FamilyEntry, Parameter } from "./entry";

// prettier-ignore
export const PARAMETERS = {
  nu: { name: "nu", symbol: "ν", role: "Order", min: -MAX_ORDER, max: MAX_ORDER, slider: { initial: 2.5, reach: [-10, 20], step: 0.1 } },
  angle: { name: "alpha", symbol: "α", role: "Angle", min: -Number.MAX_VALUE, max: Number.MAX_VALUE, slider: { initial: 0.75, reach: [-3.15, 3.15], step: 0.05 } },
  order: { name: "n", symbol: "n", role: "Order", whole: true, min: 0, max: MAX_ORDER, slider: { initial: 2, reach: [0, 20], step: 1 } },
  biot: { name: "h", symbol: "h", role: "Biot number", min: -MAX_BIOT, max: MAX_BIOT, slider: { initial: 1, reach: [-10, 20], step: 0.1 } },
  ringOrder: { name: "nu", symbol: "ν", role: "Order", min: 0, max: MAX_WALL_ORDER, slider: { initial: 1, reach: [0, 20], step: 0.1 } },
  shellOrder: { name: "n", symbol: "n", role: "Order", whole: true, min: 0, max: MAX_WALL_ORDER, slider: { initial: 1, reach: [0, 20], step: 1 } },
  ratio: { name: "lambda", symbol: "λ", role: "Ratio of radii", min: MIN_RATIO, max: MAX_RATIO, slider: { initial: 2, reach: [1.05, 10], step: 0.05 } },
  ell: { name: "ell", symbol: "ℓ", role: "Angular momentum", open: true, min: -1, max: MAX_ORDER, slider: { key: "l", initial: 2, reach: [0, 20], step: 0.1 } },
  eta: { name: "eta", symbol: "η", role: "Sommerfeld", min: -MAX_ORDER, max: MAX_ORDER, slider: { initial: 5, reach: [-10, 10], step: 0.1 } },
  a: { name: "a", symbol: "a", role: "Numerator", min: -MAX_DEGREE, max: MAX_DEGREE, slider: { initial: -10.5, reach: [-40, 2], step: 0.1 } },
  b: { name: "b", symbol: "b", role: "Denominator", min: 1e-100, max: MAX_PARAMETER, slider: { initial: 1, reach: [0.1, 20], step: 0.1 } },
  degree: { name: "n", symbol: "n", role: "Degree", whole: true, min: 0, max: MAX_DEGREE, slider: { initial: 12, reach: [0, 100], step: 1 } },
  m: { name: "m", symbol: "m", role: "Order", whole: true, min: -MAX_DEGREE, max: MAX_DEGREE, slider: { initial: 2, reach: [-12, 12], step: 1 } },
  lambda: { name: "lambda", symbol: "λ", role: "Index", open: true, min: -0.5, max: MAX_PARAMETER, slider: { initial: 1.5, reach: [-0.4, 10], step: 0.1 } },
  alpha: { name: "alpha", symbol: "α", role: "Exponent", open: true, min: -1, max: MAX_PARAMETER, slider: { initial: 1, reach: [-0.9, 10], step: 0.1 } },
  beta: { name: "beta", symbol: "β", role: "Exponent", open: true, min: -1, max: MAX_PARAMETER, slider: { initial: 2, reach: [-0.9, 10], step: 0.1 } },
  alphaOrZero: { name: "alpha", symbol: "α", role: "Exponent", open: true, min: -1, max: MAX_PARAMETER, default: 0, slider: { initial: 0, reach: [-0.9, 10], step: 0.1 } },
} as const;

const { nu, angle, order, ell, eta, a, degree, m } = PARAMETERS;
const widened = (parameter: Parameter): Parameter => ({ ...parameter, minForValues: -MAX_EXACT });
const [b, lambda, alpha, beta, alphaOrZero] = (["b", "lambda", "alpha", "beta", "alphaOrZero"] as const).map((key) =>
  widened(PARAMETERS[key]),
);
const scaled = { name: "scaled", label: "Exponentially scaled", takes: "flag" } as const;
const { ringOrder, shellOrder, ratio } = PARAMETERS;
// prettier-ignore
const wall = { takes: "choice or number", choices: [["dirichlet", "Dirichlet"], ["neumann", "Neumann"]] } as const;
const walls = [
  { name: "inner", label: "Inner wall", ...wall },
  { name: "outer", label: "Outer wall", ...wall },
] as const;
const RADIAL = { spread: "endless", domain: [0, Infinity] } as const;
const AT_A_WALL = { ...RADIAL, derivativeHasValuesOnly: true } as const;

// prettier-ignore
export const FAMILIES = {
  besselJ: { title: "Bessel J", parameters: [nu], example: [0], ...RADIAL,
    description: "The Bessel function of the first kind, of real order nu",
    scipy: ["jv", "jn", { name: "j0", fixed: { nu: 0 } }, { name: "j1", fixed: { nu: 1 } }, { name: "jvp", derivative: true }, "jn_zeros", { name: "jnp_zeros", derivative: true }],
    mpmath: ["besselj", "besseljzero"], matlab: ["besselj"] },
  besselY: { title: "Bessel Y", parameters: [nu], example: [0], ...RADIAL,
    description: "The Bessel function of the second kind, of real order nu",
    scipy: ["yv", "yn", { name: "y0", fixed: { nu: 0 } }, { name: "y1", fixed: { nu: 1 } }, { name: "yvp", derivative: true }, "yn_zeros", { name: "ynp_zeros", derivative: true }],
    mpmath: ["bessely", "besselyzero"], matlab: ["bessely"] },
  cylinder: { title: "Cylinder function", parameters: [nu, angle], example: [0, 0.75], ...RADIAL,
    description: "The cylinder function J cos(alpha) - Y sin(alpha), of real order nu" },
  besselI: { title: "Modified Bessel I", parameters: [nu], options: [scaled], example: [-1.5], spread: "single", domain: [0, Infinity],
    description: "The modified Bessel function of the first kind, of real order nu. Scaled, it is exp(-|x|) I",
    scipy: ["iv", { name: "i0", fixed: { nu: 0 } }, { name: "i1", fixed: { nu: 1 } }, { name: "ivp", derivative: true },
      { name: "ive", fixed: { scaled: true } }, { name: "i0e", fixed: { nu: 0, scaled: true } }, { name: "i1e", fixed: { nu: 1, scaled: true } }],
    mpmath: ["besseli"], matlab: ["besseli"] },
  besselK: { title: "Modified Bessel K", parameters: [nu], options: [scaled], example: [0], spread: "none", domain: [0, Infinity],
    description: "The modified Bessel function of the second kind, of real order nu, which has no real zero. Scaled, it is exp(x) K",
    scipy: ["kv", "kn", { name: "k0", fixed: { nu: 0 } }, { name: "k1", fixed: { nu: 1 } }, { name: "kvp", derivative: true },
      { name: "kve", fixed: { scaled: true } }, { name: "k0e", fixed: { nu: 0, scaled: true } }, { name: "k1e", fixed: { nu: 1, scaled: true } }],
    mpmath: ["besselk"], matlab: ["besselk"] },
  sphericalJ: { title: "Spherical Bessel j", parameters: [order], example: [1], ...RADIAL,
    description: "The spherical Bessel function of the first kind", scipy: ["spherical_jn"] },
  sphericalY: { title: "Spherical Bessel y", parameters: [order], example: [1], ...RADIAL,
    description: "The spherical Bessel function of the second kind", scipy: ["spherical_yn"] },
  besselRobin: { title: "Bessel, Robin wall", parameters: [{ ...nu, open: true, min: -1, max: MAX_WALL_ORDER, slider: { ...nu.slider, reach: [-0.9, 20] } }, PARAMETERS.biot], example: [0, 1], ...AT_A_WALL,
    description: "x J'(x) + h J(x), of order nu > -1. Its zeros are the modes of a cylinder whose wall has the Biot number h" },
  sphericalRobin: { title: "Spherical, Robin wall", parameters: [{ ...order, max: MAX_WALL_ORDER }, PARAMETERS.biot], example: [1, 1], ...AT_A_WALL,
    description: "x j'(x) + h j(x). Its zeros are the modes of a ball whose wall has the Biot number h" },
  besselCross: { title: "Bessel cross product", parameters: [ringOrder, ratio], options: walls, example: [0, 2], ...AT_A_WALL,
    description: "The cross product J(x) Y(lambda x) - Y(x) J(lambda x), for a ring with the radii 1 and lambda. Each wall is dirichlet, neumann or a Biot number" },
  sphericalCross: { title: "Spherical cross product", parameters: [shellOrder, ratio], options: walls, example: [1, 2], ...AT_A_WALL,
    description: "The cross product j(x) y(lambda x) - y(x) j(lambda x), for a shell with the radii 1 and lambda. Each wall is dirichlet, neumann or a Biot number" },
  coulombF: { title: "Coulomb wave F", parameters: [ell, eta], example: [2, 5], ...RADIAL,
    description: "The regular Coulomb wave function, for ell > -1", mpmath: ["coulombf"] },
  coulombG: { title: "Coulomb wave G", parameters: [ell, eta], example: [2, 5], ...RADIAL,
    description: "The irregular Coulomb wave function, for ell > -1", mpmath: ["coulombg"] },
  airyAi: { title: "Airy Ai", parameters: [], example: [], spread: "leftward",
    description: "The Airy function Ai, whose zeros are numbered leftward from 0", scipy: ["ai_zeros"], mpmath: ["airyai", "airyaizero"] },
  airyBi: { title: "Airy Bi", parameters: [], example: [], spread: "leftward",
    description: "The Airy function Bi, whose zeros are numbered leftward from 0", scipy: ["bi_zeros"], mpmath: ["airybi", "airybizero"] },
  kummerM: { title: "Kummer M", parameters: [a, b], example: [-4.5, 1], spread: "positive", domain: [0, Infinity],
    description: "Kummer's confluent hypergeometric function 1F1(a; b; x), with poles at whole b <= 0. Its zeros need b > 0", scipy: ["hyp1f1"], mpmath: ["hyp1f1"] },
  legendre: { title: "Legendre", parameters: [degree], example: [5], spread: "unit",
    description: "The Legendre polynomial of degree n", scipy: ["eval_legendre"], mpmath: ["legendre"], matlab: ["legendreP"] },
  associatedLegendre: { title: "Associated Legendre", parameters: [degree, m], example: [6, 2], spread: "unit", domain: [-1, 1],
    description: "The associated Legendre function, with the Condon-Shortley sign. Its zeros need m from -n to n",
    scipy: [{ name: "lpmv", order: ["m", "n"] }], mpmath: ["legenp"] },
  chebyshevT: { title: "Chebyshev T", parameters: [degree], example: [5], spread: "unit",
    description: "The Chebyshev polynomial of the first kind, of degree n", scipy: ["eval_chebyt"], mpmath: ["chebyt"], matlab: ["chebyshevT"] },
  chebyshevU: { title: "Chebyshev U", parameters: [degree], example: [5], spread: "unit",
    description: "The Chebyshev polynomial of the second kind, of degree n", scipy: ["eval_chebyu"], mpmath: ["chebyu"], matlab: ["chebyshevU"] },
  gegenbauer: { title: "Gegenbauer", parameters: [degree, lambda], example: [5, 1.5], spread: "unit",
    description: "The Gegenbauer polynomial of degree n. Its zeros need lambda > -1/2 other than 0", scipy: ["eval_gegenbauer"], mpmath: ["gegenbauer"], matlab: ["gegenbauerC"] },
  jacobi: { title: "Jacobi", parameters: [degree, alpha, beta], example: [5, 1, 2], spread: "unit",
    description: "The Jacobi polynomial of degree n. Its zeros need alpha, beta > -1", scipy: ["eval_jacobi"], mpmath: ["jacobi"], matlab: ["jacobiP"] },
  laguerre: { title: "Laguerre", parameters: [degree, alphaOrZero], example: [5, 0.5], spread: "positive",
    description: "The Laguerre polynomial of degree n, with alpha = 0 by default. Its zeros need alpha > -1",
    scipy: [{ name: "eval_laguerre", fixed: { alpha: 0 } }, "eval_genlaguerre"], mpmath: ["laguerre"], matlab: ["laguerreL"] },
  hermite: { title: "Hermite", parameters: [degree], example: [5], spread: "symmetric",
    description: "The physicists' Hermite polynomial of degree n", scipy: ["eval_hermite"], mpmath: ["hermite"], matlab: ["hermiteH"] },
} as const satisfies Record<string, FamilyEntry>;
