// All that the reader has chosen, and its form in a link: #family=besselJ&nu=2.5&from=0&to=40
import { hasInterval, type Interval, type Subject, SUBJECTS } from "./catalog";
import { readNumber } from "./numbers";

export interface State {
  readonly subject: Subject;
  /** Each parameter by its key, and `from` and `to` unless they are left to fit the zeros. */
  readonly numbers: Readonly<Record<string, number | undefined>>;
  /** The choices that differ from their defaults. */
  readonly choices: Readonly<Record<string, string | undefined>>;
}

export function initialState(subject: Subject): State {
  return { subject, numbers: {}, choices: {} };
}

export function parametersOf({ subject, numbers }: State): number[] {
  return subject.parameters.map(({ key, initial }) => numbers[key] ?? initial);
}

/** An end that is not given is the fitted one, or lies the fitted length away if that would reverse the interval. */
export function endsOf({ numbers: { from, to } }: State, [lo, hi]: Interval): Interval {
  const start = from ?? (to !== undefined && to <= lo ? to - (hi - lo) : lo);
  return [start, to ?? (start < hi ? hi : start + (hi - lo))];
}

export function withNumbers(state: State, numbers: State["numbers"]): State {
  return { ...state, numbers: { ...state.numbers, ...numbers } };
}

export function withChoice(state: State, key: string, value: string): State {
  const isDefault = state.subject.choices.some((choice) => choice.key === key && choice.options[0][0] === value);
  return { ...state, choices: { ...state.choices, [key]: isDefault ? undefined : value } };
}

export function linkOf(state: State): string {
  const { subject, numbers, choices } = state;
  const values = parametersOf(state);
  const pairs: (readonly [string, string | number | undefined])[] = [
    [subject.kind, subject.name],
    ...subject.parameters.map(({ key }, i) => [key, values[i]] as const),
    ["from", numbers.from],
    ["to", numbers.to],
    ...subject.choices.map(({ key }) => [key, choices[key]] as const),
  ];
  // In a URL, the + of 1e+21 would stand for a space.
  const written = pairs.flatMap(([key, value]) => (value === undefined ? [] : `${key}=${value}`.replace("+", "")));
  return `#${written.join("&")}`;
}

const LONGEST_QUOTE = 40;
const MOST_PROBLEMS = 4;

function quote(text: string): string {
  return `“${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}”`;
}

/** The state with one pair of a link applied, or what is wrong with the pair. */
function applied(state: State, key: string, text: string): State | string {
  const { subject } = state;
  const numberKeys = [...subject.parameters.map((each) => each.key), ...(hasInterval(subject) ? ["from", "to"] : [])];
  if (numberKeys.includes(key)) {
    const value = readNumber(text);
    return value === undefined
      ? `${key} is ${quote(text)}, which is not a finite number.`
      : withNumbers(state, { [key]: value });
  }
  const allowed = subject.choices.find((choice) => choice.key === key)?.options.map(([value]) => value);
  if (!allowed) return `${subject.name} has no setting ${quote(key)}.`;
  return allowed.includes(text)
    ? withChoice(state, key, text)
    : `${key} is ${quote(text)}, but can be ${allowed.join(", ")}.`;
}

/** Takes what it can from a link, and lists what it had to leave at the defaults. */
export function readLink(hash: string): { state: State; problems: string[] } {
  const pairs = [...new URLSearchParams(hash.replace(/^#/, ""))];
  const naming = pairs.find(([key]) => key === "family" || key === "rule");
  const subject = SUBJECTS.find(({ kind, name }) => kind === naming?.[0] && name === naming[1]);
  let state = initialState(subject ?? SUBJECTS[0]);
  if (!subject) {
    const problem = naming ? `There is no ${naming[0]} ${quote(naming[1])}.` : "It names no family or rule.";
    return { state, problems: pairs.length > 0 ? [problem] : [] };
  }
  const problems: string[] = [];
  const seen = new Set<string>();
  for (const pair of pairs) {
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
