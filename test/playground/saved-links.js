// Links of format version 1, each with the columns of its table.
import * as z from "zerowalk";

export const zeros = (f, range) => [[...z.zerosOf(f, range)]];
const parts = (rule) => [rule.nodes, rule.weights, rule.gaussWeights].filter(Boolean).map((part) => [...part]);

// People have saved links like these. Add to the list, but never change a line.
export const SAVED_LINKS = {
  "#family=besselJ": zeros(z.besselJ(2.5), [0, 40]),
  "#family=besselJ&nu=2.5&from=0&to=40&derivative=1": zeros(z.derivativeOf(z.besselJ(2.5)), [0, 40]),
  "#to=1000000030&from=1e9&nu=%E2%88%920.5&family=besselY": zeros(z.besselY(-0.5), [1e9, 1e9 + 30]),
  "#family=cylinder&nu=1&alpha=-2&from=50&derivative=0": zeros(z.cylinder(1, -2), [50, 90]),
  "#family=sphericalJ&n=3&from=1&to=20&scale=auto": zeros(z.sphericalJ(3), [1, 20]),
  "#family=sphericalY&n=4&from=1&to=20": zeros(z.sphericalY(4), [1, 20]),
  "#family=coulombF&l=1&eta=-3&from=0&to=30": zeros(z.coulombF(1, -3), [0, 30]),
  "#family=coulombG&l=0.5&eta=2&from=0&to=30": zeros(z.coulombG(0.5, 2), [0, 30]),
  "#family=airyAi": zeros(z.airyAi(), [-16, 4]),
  "#family=airyBi&from=-9&to=0": zeros(z.airyBi(), [-9, 0]),
  "#family=kummerM&a=-7.5&b=2": zeros(z.kummerM(-7.5, 2)),
  "#family=legendre&n=9": zeros(z.legendre(9)),
  "#family=associatedLegendre&n=9&m=-3": zeros(z.associatedLegendre(9, -3)),
  "#family=gegenbauer&n=6&lambda=0.25": zeros(z.gegenbauer(6, 0.25)),
  "#family=jacobi&n=5&alpha=3&beta=-0.5": zeros(z.jacobi(5, 3, -0.5)),
  "#family=laguerre&n=20&alpha=2&scale=linear": zeros(z.laguerre(20, 2)),
  "#family=hermite&n=300&scale=envelope": zeros(z.hermite(300)),
  "#rule=gaussLegendre&n=5&from=0&to=1e21": parts(z.gaussLegendre(5, { interval: [0, 1e21] })),
  "#rule=gaussKronrod&n=7": parts(z.gaussKronrod(7)),
  "#rule=gaussLobatto&n=4&scale=log": parts(z.gaussLobatto(4)),
  "#rule=gaussRadau&n=4&end=right": parts(z.gaussRadau(4, { end: "right" })),
  "#rule=gaussChebyshev&n=6&kind=3": parts(z.gaussChebyshev(6, { kind: 3 })),
  "#rule=gaussJacobi&n=12&alpha=1/3&beta=2&weights=normalized": parts(
    z.gaussJacobi(12, 1 / 3, 2, { weights: "normalized" }),
  ),
  "#rule=gaussLaguerre&n=8&alpha=0.5&weights=scaled": parts(z.gaussLaguerre(8, 0.5, { weights: "scaled" })),
  "#rule=gaussHermite&n=600&weights=plain": parts(z.gaussHermite(600)),
};

/** What a link means that has only its first key: the link in full, the call, and the interval. Never change a line. */
export const INITIAL_STATES = [
  ["#family=besselJ&nu=2.5", "besselJ(2.5)", [0, 40]],
  ["#family=besselY&nu=2.5", "besselY(2.5)", [0, 40]],
  ["#family=cylinder&nu=2.5&alpha=0.75", "cylinder(2.5, 0.75)", [0, 40]],
  ["#family=sphericalJ&n=2", "sphericalJ(2)", [0, 40]],
  ["#family=sphericalY&n=2", "sphericalY(2)", [0, 40]],
  ["#family=coulombF&l=2&eta=5", "coulombF(2, 5)", [0, 40]],
  ["#family=coulombG&l=2&eta=5", "coulombG(2, 5)", [0, 40]],
  ["#family=airyAi", "airyAi()", [-16, 4]],
  ["#family=airyBi", "airyBi()", [-16, 4]],
  ["#family=kummerM&a=-10.5&b=1", "kummerM(-10.5, 1)", [0, 45]],
  ["#family=legendre&n=12", "legendre(12)", [-1, 1]],
  ["#family=associatedLegendre&n=12&m=2", "associatedLegendre(12, 2)", [-1, 1]],
  ["#family=gegenbauer&n=12&lambda=1.5", "gegenbauer(12, 1.5)", [-1, 1]],
  ["#family=jacobi&n=12&alpha=1&beta=2", "jacobi(12, 1, 2)", [-1, 1]],
  ["#family=laguerre&n=12&alpha=0", "laguerre(12, 0)", [0, 45]],
  ["#family=hermite&n=12", "hermite(12)", [-4.5, 4.5]],
  ["#rule=gaussLegendre&n=16", "gaussLegendre(16)", [-1, 1]],
  ["#rule=gaussKronrod&n=7", "gaussKronrod(7)", [-1, 1]],
  ["#rule=gaussLobatto&n=16", "gaussLobatto(16)", [-1, 1]],
  ["#rule=gaussRadau&n=16", "gaussRadau(16)", [-1, 1]],
  ["#rule=gaussChebyshev&n=16", "gaussChebyshev(16)", [-1, 1]],
  ["#rule=gaussJacobi&n=16&alpha=1&beta=2", "gaussJacobi(16, 1, 2)", [-1, 1]],
  ["#rule=gaussLaguerre&n=16&alpha=0", "gaussLaguerre(16, 0)", [-1, 1]],
  ["#rule=gaussHermite&n=16", "gaussHermite(16)", [-1, 1]],
];
