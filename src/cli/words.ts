// Prepares the typed words for commander, which knows only one letter case and takes -pi/2 for a flag.
import type { Command } from "commander";
import { CONSTANTS } from "../input/vocabulary";
import { InputError, listOf, quote } from "../input/error";
import { chooseName, findName } from "../input/names";

const SHORT_FLAGS = ["-h", "-V"];
/** A minus before one of these is a sign. Before any other bare word, it is a flag that has lost a hyphen. */
const SIGNED_WORDS = ["x", "inf", "infinity", ...Object.keys(CONSTANTS)];

function isFlag(word: string): boolean {
  // A word processor turns two hyphens into a dash.
  const [, dashes, name] = /^(--|[-–—])([a-z][a-z_-]*)(?:=|$)/i.exec(word) ?? [];
  if (!name) return word.startsWith("--") && !/^--[\d.(]/.test(word);
  return dashes === "--" || !SIGNED_WORDS.includes(name.split("-")[0].toLowerCase());
}

function flagsOf(command: Command): string[] {
  return command.options.flatMap(({ long }) => long ?? []);
}

/** The same request, with commands and flags spelled as the program has them, and no operand that starts with "-". */
export function standardWords(program: Command, typed: readonly string[]): string[] {
  const commandNames = program.commands.map((command) => command.name());
  const words: string[] = [];
  let command: Command | undefined;
  let operandsOnly = false;
  for (const [i, word] of typed.entries()) {
    if (word === "--") {
      operandsOnly = true;
    } else if (SHORT_FLAGS.includes(word)) {
      words.push(word);
    } else if (!operandsOnly && isFlag(word)) {
      words.push(standardFlag(program, command, word, typed.at(i + 1)));
    } else if (command) {
      // The readers of numbers and formulas take the typographic minus, and commander leaves it alone.
      words.push(word.replace(/^-/, "−"));
    } else {
      const name = chooseName("command", word, [...commandNames, "help"]);
      command = program.commands.find((candidate) => candidate.name() === name);
      if (command || !words.includes(name)) words.push(name);
    }
  }
  return words;
}

function standardFlag(program: Command, command: Command | undefined, word: string, next: string | undefined): string {
  const [typed] = word.split("=");
  const value = word.slice(typed.length);
  const known = [...(command ? flagsOf(command) : []), "--help", "--version"];
  const spelled = typed.replace("—", "--");
  const flag = findName(spelled, known);
  if (flag === undefined) {
    const owners = program.commands.filter((other) => findName(spelled, flagsOf(other))).map((other) => other.name());
    if (owners.length === 0) return chooseName("option", typed, known);
    throw new InputError(
      command
        ? `${command.name()} takes no ${typed}, which is for ${listOf(owners, "and")}`
        : `${typed} must come after the command, as in: zerowalk ${owners[0]} … ${typed}`,
    );
  }
  const takesValue = command?.options.some((option) => option.long === flag && option.required);
  if (!takesValue && value) throw new InputError(`${flag} takes no value, but got ${quote(value.slice(1))}`);
  // Or the 2 of "laguerre 5 --derivative 2" would pass for alpha.
  if (flag === "--derivative" && next !== undefined && /^\d+$/.test(next)) {
    throw new InputError("--derivative takes no number; put it after the parameters, and repeat it for a higher order");
  }
  if (takesValue && !value && (next === undefined || isFlag(next))) throw new InputError(`${flag} needs a value`);
  return flag + value;
}
