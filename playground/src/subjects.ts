// What the page offers: each entry of the library's catalogue, with the settings that the page adds.
import { families, type Option, type Parameter, rules } from "../../src/catalog/index";
import type { Interval } from "./interval";

export type Subject =
  ({ readonly kind: "family" } & (typeof families)[number]) | ({ readonly kind: "rule" } & (typeof rules)[number]);

const DERIVATIVE: Option = { name: "derivative", label: "Derivative", takes: "flag" };

function scaleOption(own: readonly [string, string]): Option {
  const choices = [["auto", "Automatic"], ["linear", "Linear"], own] as const;
  return { name: "scale", label: "Vertical scale", takes: "choice", choices };
}

const SCALES = {
  family: scaleOption(["envelope", "By the envelope"]),
  rule: scaleOption(["log", "Logarithmic"]),
};

export const SUBJECTS: readonly Subject[] = [
  ...families.map((entry) => ({ ...entry, kind: "family" as const })),
  ...rules.map((entry) => ({ ...entry, kind: "rule" as const })),
];

/** Its place among the parameters, or −1 for what is no polynomial. */
export function placeOfDegree({ parameters }: Subject): number {
  return parameters.findIndex(({ role }) => role === "Degree");
}

/** The heading under which the menu lists it. */
export function groupOf(subject: Subject): string {
  if (subject.kind === "rule") return "Quadrature rules";
  return placeOfDegree(subject) < 0 ? "Zeros of special functions" : "Zeros of polynomials";
}

/** A parameter's name in a link. */
export function keyOf({ name, slider }: Parameter): string {
  return slider.key ?? name;
}

/** The subject's options and then the page's, with the vertical scale last. The interval has controls of its own. */
export function settingsOf(subject: Subject): Option[] {
  const own = subject.options.filter(({ takes }) => takes !== "interval");
  const derivative = subject.kind === "family" && !subject.derivativeHasValuesOnly ? [DERIVATIVE] : [];
  return [...own, ...derivative, SCALES[subject.kind]];
}

export function hasInterval({ kind, options }: Subject): boolean {
  return kind === "family" || options.some(({ takes }) => takes === "interval");
}

/** The x that sliders, zooming and panning keep to. */
export function domainOf(subject: Subject): Interval {
  return (subject.kind === "family" ? subject.domain : undefined) ?? [-Infinity, Infinity];
}
