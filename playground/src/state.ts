// All that the reader has chosen, and its form in a link: #family=besselJ&nu=2.5&from=0&to=40
import type { Option } from "../../src/catalog/index";
import { findEntry, findName, quote } from "../../src/input/index";
import type { Interval } from "./interval";
import { finiteNumber } from "./numbers";
import { hasInterval, keyOf, settingsOf, type Subject, SUBJECTS } from "./subjects";

export type Value = string | number | boolean;

export interface State {
  readonly subject: Subject;
  /** Each parameter by its key, and `from` and `to` unless they are left to fit the zeros. */
  readonly numbers: Readonly<Record<string, number | undefined>>;
  /** The settings that differ from their defaults. */
  readonly settings: Readonly<Record<string, Value | undefined>>;
}

export function initialState(subject: Subject): State {
  return { subject, numbers: {}, settings: {} };
}

export function parametersOf({ subject, numbers }: State): number[] {
  return subject.parameters.map((parameter) => numbers[keyOf(parameter)] ?? parameter.slider.initial);
}

/** The values that a setting lists, with its default first. */
export function valuesOf({ takes, choices = [] }: Option): Value[] {
  return takes === "flag" ? [false, true] : choices.map(([value]) => value);
}

/** An end that is not given is the fitted one, or lies the fitted length away if that would reverse the interval. */
export function endsOf({ numbers: { from, to } }: State, [lo, hi]: Interval): Interval {
  const start = from ?? (to !== undefined && to <= lo ? to - (hi - lo) : lo);
  return [start, to ?? (start < hi ? hi : start + (hi - lo))];
}

export function withNumbers(state: State, numbers: State["numbers"]): State {
  return { ...state, numbers: { ...state.numbers, ...numbers } };
}

export function withSetting(state: State, option: Option, value: Value): State {
  return {
    ...state,
    settings: { ...state.settings, [option.name]: value === valuesOf(option)[0] ? undefined : value },
  };
}

/** As a link has it: a flag is 0 or 1, and 1e+21 loses the + that a URL would take for a space. */
function written(value: Value): string {
  return typeof value === "string" ? value : String(Number(value)).replace("+", "");
}

export function linkOf(state: State): string {
  const { subject, numbers, settings } = state;
  const values = parametersOf(state);
  const pairs: (readonly [string, Value | undefined])[] = [
    [subject.kind, subject.name],
    ...subject.parameters.map((parameter, i) => [keyOf(parameter), values[i]] as const),
    ["from", numbers.from],
    ["to", numbers.to],
    ...settingsOf(subject).map(({ name }) => [name, settings[name]] as const),
  ];
  return `#${pairs.flatMap(([key, value]) => (value === undefined ? [] : `${key}=${written(value)}`)).join("&")}`;
}

const MOST_PROBLEMS = 4;

/** The state with one pair of a link applied, or what is wrong with the pair. */
function applied(state: State, key: string, text: string): State | string {
  const { subject } = state;
  const numberKeys = [...subject.parameters.map(keyOf), ...(hasInterval(subject) ? ["from", "to"] : [])];
  const number = finiteNumber(key, text);
  if (numberKeys.includes(key)) {
    if (typeof number === "string") return `${key} is ${quote(text)}, which is not a finite number.`;
    return withNumbers(state, { [key]: number });
  }
  const option = settingsOf(subject).find(({ name }) => name === key);
  if (!option) return `${subject.name} has no setting ${quote(key)}.`;
  const [listed, takesNumber] = [valuesOf(option), option.takes === "choice or number"];
  const isTyped = (each: Value): unknown =>
    typeof each === "string" ? findName(text, [each]) : written(each) === text;
  const value = listed.find(isTyped);
  if (value !== undefined) return withSetting(state, option, value);
  if (takesNumber && typeof number === "number") return withSetting(state, option, number);
  return `${key} is ${quote(text)}, but can be ${listed.map(written).join(", ")}${takesNumber ? " or a number" : ""}.`;
}

/** Takes what it can from a link, and lists what it had to leave at the defaults. */
export function readLink(hash: string, subjects = SUBJECTS): { state: State; problems: string[] } {
  // A URL's + stands for a space, which would turn pi+1 into a product. Only where no sum can be meant is it a space.
  const pairs = [...new URLSearchParams(hash.replace(/^#|\+(?=\/|%2F|&|$)/gi, "").replaceAll("+", "%2B"))];
  const naming = pairs.find(([key]) => key === "family" || key === "rule");
  const offered = subjects.filter(({ kind }) => kind === naming?.[0]);
  const spelling = naming && findEntry(naming[1], offered);
  let state = initialState(spelling?.entry ?? subjects[0]);
  if (!spelling) {
    const problem = naming ? `There is no ${naming[0]} ${quote(naming[1])}.` : "It names no family or rule.";
    return { state, problems: pairs.length > 0 ? [problem] : [] };
  }
  const problems: string[] = [];
  const seen = new Set<string>();
  // Another library's name may settle some keys, as j0 does nu.
  const settled = Object.entries({ ...spelling.fixed, ...(spelling.derivative && { derivative: 1 }) });
  for (const pair of [...settled.map(([key, value]) => [key, written(value)]), ...pairs]) {
    const [key, text] = pair;
    const outcome = pair === naming ? state : seen.has(key) ? `${quote(key)} comes twice.` : applied(state, key, text);
    seen.add(key);
    if (typeof outcome === "string") problems.push(outcome);
    else state = outcome;
  }
  if (problems.length > MOST_PROBLEMS)
    problems.splice(MOST_PROBLEMS, Infinity, `And ${problems.length - MOST_PROBLEMS} more.`);
  return { state, problems };
}
