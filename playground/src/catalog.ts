// What the page offers. Saved links hold these names and keys, and lean on the initial values: add, but never change.
import type * as core from "../../src/index";

export type Interval = readonly [number, number];

export interface Parameter {
  readonly key: string;
  readonly symbol: string;
  readonly role: string;
  readonly initial: number;
  /** The slider's reach. The number field takes whatever the library does. */
  readonly reach: Interval;
  readonly step: number;
}

export interface Choice {
  readonly key: string;
  readonly label: string;
  /** Pairs of a value and its label. The first is the default. */
  readonly options: readonly (readonly [string, string])[];
}

/** Where a family's zeros lie. */
export type Spread = "endless" | "leftward" | "positive" | "symmetric" | "unit";

interface Entry {
  /** The core's function. */
  readonly name: keyof typeof core;
  readonly title: string;
  readonly parameters: readonly Parameter[];
  readonly choices: readonly Choice[];
}

export interface FamilyEntry extends Entry {
  readonly kind: "family";
  readonly spread: Spread;
}

export interface RuleEntry extends Entry {
  readonly kind: "rule";
  /** Whether it takes the option `interval`. */
  readonly movable: boolean;
}

export type Subject = FamilyEntry | RuleEntry;

const SYMBOLS: Readonly<Record<string, string | undefined>> = {
  nu: "ν",
  alpha: "α",
  beta: "β",
  lambda: "λ",
  eta: "η",
  l: "ℓ",
};

function parameter(key: string, role: string, initial: number, reach: Interval, step: number): Parameter {
  return { key, symbol: SYMBOLS[key] ?? key, role, initial, reach, step };
}

const order = parameter("nu", "Order", 2.5, [-10, 20], 0.1);
const wholeOrder = parameter("n", "Order", 2, [0, 20], 1);
const degree = parameter("n", "Degree", 12, [0, 100], 1);
const coulomb = [
  parameter("l", "Angular momentum", 2, [0, 20], 0.1),
  parameter("eta", "Sommerfeld", 5, [-10, 10], 0.1),
];
const exponent = (key: string, initial: number): Parameter => parameter(key, "Exponent", initial, [-0.9, 10], 0.1);
const points = (initial: number, least = 1): Parameter => parameter("n", "Points", initial, [least, 100], 1);

function choice(key: string, label: string, options: Readonly<Record<string, string>>): Choice {
  return { key, label, options: Object.entries(options) };
}

const scale = (others: Readonly<Record<string, string>>): Choice =>
  choice("scale", "Vertical scale", { auto: "Automatic", linear: "Linear", ...others });
const weights = (others: Readonly<Record<string, string>> = {}): Choice =>
  choice("weights", "Weights", { plain: "Plain", ...others, normalized: "Normalized" });

export const DERIVATIVE = choice("derivative", "Derivative", { 0: "Off", 1: "On" });

function family(name: Entry["name"], title: string, spread: Spread, ...parameters: Parameter[]): FamilyEntry {
  return {
    kind: "family",
    name,
    title,
    spread,
    parameters,
    choices: [DERIVATIVE, scale({ envelope: "By the envelope" })],
  };
}

function rule(name: Entry["name"], title: string, parameters: Parameter[], ...choices: Choice[]): RuleEntry {
  return { kind: "rule", name, title, parameters, movable: true, choices: [...choices, scale({ log: "Logarithmic" })] };
}

export const GROUPS: Readonly<Record<string, readonly Subject[]>> = {
  "Zeros of special functions": [
    family("besselJ", "Bessel J", "endless", order),
    family("besselY", "Bessel Y", "endless", order),
    family("cylinder", "Cylinder function", "endless", order, parameter("alpha", "Angle", 0.75, [-3.15, 3.15], 0.05)),
    family("sphericalJ", "Spherical Bessel j", "endless", wholeOrder),
    family("sphericalY", "Spherical Bessel y", "endless", wholeOrder),
    family("coulombF", "Coulomb wave F", "endless", ...coulomb),
    family("coulombG", "Coulomb wave G", "endless", ...coulomb),
    family("airyAi", "Airy Ai", "leftward"),
    family("airyBi", "Airy Bi", "leftward"),
    family(
      "kummerM",
      "Kummer M",
      "positive",
      parameter("a", "Numerator", -10.5, [-40, 2], 0.1),
      parameter("b", "Denominator", 1, [0.1, 20], 0.1),
    ),
  ],
  "Zeros of polynomials": [
    family("legendre", "Legendre", "unit", degree),
    family("associatedLegendre", "Associated Legendre", "unit", degree, parameter("m", "Order", 2, [-12, 12], 1)),
    family("gegenbauer", "Gegenbauer", "unit", degree, parameter("lambda", "Index", 1.5, [-0.4, 10], 0.1)),
    family("jacobi", "Jacobi", "unit", degree, exponent("alpha", 1), exponent("beta", 2)),
    family("laguerre", "Laguerre", "positive", degree, exponent("alpha", 0)),
    family("hermite", "Hermite", "symmetric", degree),
  ],
  "Quadrature rules": [
    rule("gaussLegendre", "Gauss–Legendre", [points(16)]),
    rule("gaussKronrod", "Gauss–Kronrod", [parameter("n", "Gauss points", 7, [1, 50], 1)]),
    rule("gaussLobatto", "Gauss–Lobatto", [points(16, 2)]),
    rule(
      "gaussRadau",
      "Gauss–Radau",
      [points(16)],
      choice("end", "Fixed node", { left: "Left end", right: "Right end" }),
    ),
    rule(
      "gaussChebyshev",
      "Gauss–Chebyshev",
      [points(16)],
      choice("kind", "Kind", { 1: "First", 2: "Second", 3: "Third", 4: "Fourth" }),
    ),
    rule("gaussJacobi", "Gauss–Jacobi", [points(16), exponent("alpha", 1), exponent("beta", 2)], weights()),
    {
      ...rule(
        "gaussLaguerre",
        "Gauss–Laguerre",
        [points(16), exponent("alpha", 0)],
        weights({ scaled: "Scaled by exp(x)" }),
      ),
      movable: false,
    },
    {
      ...rule("gaussHermite", "Gauss–Hermite", [points(16)], weights({ scaled: "Scaled by exp(x²)" })),
      movable: false,
    },
  ],
};

export const SUBJECTS = Object.values(GROUPS).flat();

export function hasInterval(subject: Subject): boolean {
  return subject.kind === "family" || subject.movable;
}

/** The x that sliders, zooming and panning keep to. */
export function domainOf(subject: Subject): Interval {
  if (subject.name === "associatedLegendre") return [-1, 1];
  const positive = subject.kind === "family" && (subject.spread === "endless" || subject.name === "kummerM");
  return [positive ? 0 : -Infinity, Infinity];
}
