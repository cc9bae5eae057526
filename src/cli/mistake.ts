// What went wrong, in the command line's terms.

/** A fault in what was typed. Its message is ready to print. */
export class Mistake extends Error {
  override readonly name = "Mistake";
}

/** Text that was typed, as it reads in a message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text).replace(/^"−/, '"-');
}

/** "a, b or c". */
export function listOf(words: readonly string[], conjunction: "and" | "or"): string {
  return words.length > 1 ? `${words.slice(0, -1).join(", ")} ${conjunction} ${words[words.length - 1]}` : words[0];
}

/** From the library's JavaScript to flags, in the order in which they apply. */
const REWORDINGS: readonly (readonly [RegExp, string])[] = [
  [/^(zerosOf|nthZero|findRoots|integrate|derivativeOf): /, ""],
  [/^f is .*, but (only .* twice)$/, "$1"],
  [/^f is the derivative of a constant, so/, "this is the derivative of a constant, so"],
  [/\{ weights: "(\w+)" \}/, "--weights $1"],
  [/\["?([^\s"]+)"?, "?([^\s"]+)"?\]/, "[$1, $2]"],
  [/interval \[(\S+), (\S+)\] is reversed.*/, "--from $1 is above --to $2; swap them"],
  [/interval must have (.*), but got \[(\S+), (\S+)\]/, "the interval must have $1, but got --from $2 --to $3"],
  [/interval \[(\S+), (\S+)\]/, "--from $1 --to $2"],
  [/^first (\S+) and count/, "--first $1 and --count"],
  [/(^|: )(first|count|kind|digits|rtol|atol)\b/, "$1--$2"],
  [/begin with zero (\d+)/, "begin with --first $1"],
  [/^points\[\d+\]/, "--point"],
  [/list it in points/, "give it as a --point"],
  [/that place in points/, "that place as a --point"],
  [/set skipNaN/, "give --skip-nan"],
  [/maxEvaluations( =)?/, "--max-evaluations"],
  [/(?<![|\w])f(?![|\w(])/g, "the formula"],
  [/\bInfinity\b/g, "inf"],
];

/** A message of the library, as it applies to a command. */
export function reword(message: string): string {
  return REWORDINGS.reduce((text, [pattern, replacement]) => text.replace(pattern, replacement), message);
}
