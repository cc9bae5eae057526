// The families, derivativeOf and odePair.
import * as core from "../index";
import { definitionOf, member } from "../iter/queries/family";
import { isList } from "../numeric/checks";
import * as precise from "../precise/index";
import { isCallback, realValue } from "./callbacks";
import { call, type Description, REAL } from "./define";
import type { Host } from "./host";
import { mathjsMember } from "./member";
import { asDoubles, asExact, describe, entriesOf, holdsBigNumber, isCollection } from "./values";

/** For each family: its parameters, values of them for the examples, and what it is. */
// prettier-ignore
const FAMILIES = {
  besselJ: [["nu"], "0", "The Bessel function of the first kind, of real order nu"],
  besselY: [["nu"], "0", "The Bessel function of the second kind, of real order nu"],
  cylinder: [["nu", "alpha"], "0, 0.75", "The cylinder function J cos(alpha) - Y sin(alpha), of real order nu"],
  sphericalJ: [["n"], "1", "The spherical Bessel function of the first kind"],
  sphericalY: [["n"], "1", "The spherical Bessel function of the second kind"],
  coulombF: [["ell", "eta"], "2, 5", "The regular Coulomb wave function, for ell > -1"],
  coulombG: [["ell", "eta"], "2, 5", "The irregular Coulomb wave function, for ell > -1"],
  airyAi: [[], "", "The Airy function Ai, whose zeros are numbered leftward from 0"],
  airyBi: [[], "", "The Airy function Bi, whose zeros are numbered leftward from 0"],
  kummerM: [["a", "b"], "-4.5, 1", "Kummer's confluent hypergeometric function 1F1(a; b; x), for b > 0"],
  hermite: [["n"], "5", "The physicists' Hermite polynomial of degree n"],
  laguerre: [["n", "alpha"], "5, 0.5", "The Laguerre polynomial of degree n, for alpha > -1 (0 by default)"],
  legendre: [["n"], "5", "The Legendre polynomial of degree n"],
  gegenbauer: [["n", "lambda"], "5, 1.5", "The Gegenbauer polynomial of degree n, for lambda > -1/2 other than 0"],
  jacobi: [["n", "alpha", "beta"], "5, 1, 2", "The Jacobi polynomial of degree n, for alpha, beta > -1"],
  associatedLegendre: [["n", "m"], "6, 2", "The associated Legendre function, with the Condon-Shortley sign"],
} as const;

type FamilyName = keyof typeof FAMILIES;

function memberOf(host: Host, name: FamilyName, args: readonly unknown[]): unknown {
  const exact = (): core.Family =>
    call(
      precise[name],
      args.map((parameter) => asExact(name, parameter)),
    );
  const f = args.every((parameter) => typeof parameter === "number") ? call(core[name], args) : exact();
  const definition = definitionOf(name, f);
  const written = { exact, hasBigNumber: args.some(holdsBigNumber) };
  return mathjsMember(host, member(name, definition.parameters, definition, written));
}

/** The core's own advice, besselJ(0)(2.4), is a product in mathjs's expressions. */
function extraArgument(name: FamilyName, args: readonly unknown[]): TypeError {
  const shown = args.map(describe);
  const [x, made] = [shown.pop() ?? "", `${name}(${shown.join(", ")})`];
  return new TypeError(
    `${name}: got the extra argument ${x}; ${made} is a function, so for its value write f = ${made}; f(${x})`,
  );
}

function family(name: FamilyName): Description {
  const [parameters, example, what] = FAMILIES[name];
  const forms: (readonly string[])[] = name === "laguerre" ? [["n"], parameters] : [parameters];
  const types = (form: readonly string[]): string[] => form.map(() => REAL);
  return {
    name,
    category: "Special functions",
    syntax: forms.map((form) => `${name}(${form.join(", ")})`),
    description: `${what}. The result is a function of x: call it for a value in double precision, or hand it to zerosOf.`,
    examples: [`f = ${name}(${example})`, "f(0.5)", "zerosOf(f, {count: 3})"],
    seealso: ["zerosOf", "nthZero", "countZeros", "derivativeOf"],
    signatures: [...forms.map(types), [...types(parameters), "any"]].map((list) => list.join(", ")),
    run(host, args) {
      if (args.length > parameters.length) throw extraArgument(name, args);
      return memberOf(host, name, args);
    },
  };
}

const derivativeOf: Description = {
  name: "derivativeOf",
  category: "Special functions",
  syntax: ["derivativeOf(f)"],
  description: "The derivative of a special function such as besselJ(1), with its own values and zeros.",
  examples: ["slope = derivativeOf(besselJ(1))", "slope(0)", "nthZero(slope, 1)"],
  seealso: ["besselJ", "zerosOf", "derivative"],
  signatures: ["function"],
  run: (host, args) => mathjsMember(host, call(core.derivativeOf, args)),
};

function coefficientsOf(host: Host, f: unknown): unknown {
  if (!isCallback(f)) return f;
  const adopted = host.adopt(f);
  return (x: number) => {
    // A pair is sampled whenever it is used, from any entry point.
    const value = host.exactly(() => adopted(x));
    const list = isCollection(value) ? entriesOf(value) : value;
    return isList(list) ? Array.from(list, (c) => realValue("odePair", "each of coefficients", x, c)) : list;
  };
}

const odePair: Description = {
  name: "odePair",
  category: "Special functions",
  syntax: ["odePair({coefficients, start})", "odePair({coefficients, start, domain, maxStrides})"],
  description:
    "The solution y of y' = c1 y + c2 w, w' = c3 w + c4 y, where coefficients(x) is [c1, c2, c3, c4] and start is {x, y, w}. " +
    "Its values and zeros are always in double precision.",
  examples: [
    "c(x) = [0, 1, 0, -1]",
    "sine = odePair({coefficients: c, start: {x: 0, y: 0, w: 1}})",
    "zerosOf(sine, [1, 7])",
  ],
  seealso: ["zerosOf", "solveODE"],
  signatures: ["Object"],
  run(host, [given]) {
    const options = asDoubles("odePair", given) as Record<string, unknown>;
    const coefficients = coefficientsOf(host, options.coefficients);
    return mathjsMember(host, call(core.odePair, [{ ...options, coefficients }]));
  },
};

export const families = [...(Object.keys(FAMILIES) as FamilyName[]).map(family), derivativeOf, odePair];
