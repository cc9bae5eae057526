// Each rule, under the name of the core's function.
import { MAX_LENGTH } from "../numeric/checks";
import { MAX_KRONROD } from "../quadrature/rules/kronrod";
import type { Entry } from "./entry";
import { PARAMETERS } from "./families";

const { alpha, beta, alphaOrZero } = PARAMETERS;
// prettier-ignore
const n = { name: "n", symbol: "n", role: "Points", whole: true, min: 1, max: MAX_LENGTH, slider: { initial: 16, reach: [1, 100], step: 1 } } as const;
const interval = { name: "interval", label: "Interval", takes: "interval" } as const;
const weights = { name: "weights", label: "Weights", takes: "choice" } as const;
const ends = { name: "ends", label: "Fixed nodes", takes: "choice" } as const;
const barycentric = { name: "barycentric", label: "Barycentric weights", takes: "flag" } as const;

// prettier-ignore
export const RULES = {
  gaussLegendre: { title: "Gauss–Legendre", parameters: [n], options: [interval, barycentric], example: [3],
    description: "The n-point Gauss-Legendre rule on [-1, 1]", scipy: ["roots_legendre", "leggauss"] },
  gaussKronrod: { title: "Gauss–Kronrod", options: [interval, barycentric], example: [2],
    parameters: [{ ...n, role: "Gauss points", max: MAX_KRONROD, slider: { initial: 7, reach: [1, 50], step: 1 } }],
    description: "The (2n + 1)-point Kronrod rule on [-1, 1], with the gaussWeights of the Gauss rule within it" },
  gaussLobatto: { title: "Gauss–Lobatto", parameters: [{ ...n, min: 2, slider: { ...n.slider, reach: [2, 100] } }], options: [interval, barycentric], example: [3],
    description: "The n-point Gauss-Lobatto rule on [-1, 1], with a node at each end" },
  gaussRadau: { title: "Gauss–Radau", parameters: [n], example: [2],
    options: [interval, { name: "end", label: "Fixed node", takes: "choice", choices: [["left", "Left end"], ["right", "Right end"]] }, barycentric],
    description: 'The n-point Gauss-Radau rule on [-1, 1], with a node at the "left" or "right" end' },
  gaussChebyshev: { title: "Gauss–Chebyshev", parameters: [n], example: [3],
    options: [interval, { name: "kind", label: "Kind", takes: "choice", choices: [[1, "First"], [2, "Second"], [3, "Third"], [4, "Fourth"]] }, barycentric],
    description: "The n-point Gauss-Chebyshev rule of kind 1, 2, 3 or 4 on [-1, 1]",
    scipy: [{ name: "roots_chebyt", fixed: { kind: 1 } }, { name: "chebgauss", fixed: { kind: 1 } }, { name: "roots_chebyu", fixed: { kind: 2 } }] },
  gaussJacobi: { title: "Gauss–Jacobi", parameters: [n, alpha, beta], example: [3, 1, 2],
    options: [interval, { ...weights, choices: [["plain", "Plain"], ["normalized", "Normalized"]] },
      { ...ends, choices: [["none", "None"], ["left", "Left end"], ["right", "Right end"], ["both", "Both ends"]] }, barycentric],
    description: "The n-point Gauss rule for the weight (1 - x)^alpha (1 + x)^beta on [-1, 1]", scipy: ["roots_jacobi"] },
  gaussLaguerre: { title: "Gauss–Laguerre", parameters: [n, alphaOrZero], example: [3, 0.5],
    options: [{ ...weights, choices: [["plain", "Plain"], ["scaled", "Scaled by exp(x)"], ["normalized", "Normalized"]] },
      { ...ends, choices: [["none", "None"], ["left", "Left end"]] }, barycentric],
    description: "The n-point Gauss rule for the weight x^alpha exp(-x) on [0, Infinity)",
    scipy: [{ name: "roots_laguerre", fixed: { alpha: 0 } }, { name: "laggauss", fixed: { alpha: 0 } }, "roots_genlaguerre"] },
  gaussHermite: { title: "Gauss–Hermite", parameters: [n], example: [3],
    options: [{ ...weights, choices: [["plain", "Plain"], ["scaled", "Scaled by exp(x²)"], ["normalized", "Normalized"]] }, barycentric],
    description: "The n-point Gauss rule for the weight exp(-x^2) on the whole line", scipy: ["roots_hermite", "hermgauss"] },
} as const satisfies Record<string, Entry>;
