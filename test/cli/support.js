import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { expect } from "vitest";
import { run } from "../../src/cli/run";

export const BUILT = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));

/** Splits a line at spaces outside double quotes. */
export const wordsOf = (line) => (line.match(/"[^"]*"|\S+/g) ?? []).map((word) => word.replace(/^"|"$/g, ""));

/** A stream that keeps what it is given. */
export function recorder(isTTY = false) {
  return {
    isTTY,
    text: "",
    on() {},
    write(chunk, done) {
      this.text += chunk;
      done?.();
    },
  };
}

/** Runs a line, or a list of words, in this process. */
export async function call(line, { stdout = recorder(), stderr = recorder() } = {}) {
  const status = await run(Array.isArray(line) ? line : wordsOf(line), { stdout, stderr });
  return { status, stdout: stdout.text, stderr: stderr.text };
}

/** What a line that must succeed prints. */
export async function printed(line) {
  const { status, stdout, stderr } = await call(line);
  expect({ line, status, stderr }).toEqual({ line, status: 0, stderr: "" });
  return stdout;
}

export const json = async (line) => JSON.parse(await printed(`${line} --format json`));

/** The rows below the headings of a table or of CSV, as text. */
export const rowsOf = (output) =>
  output
    .trimEnd()
    .split("\n")
    .slice(1)
    .map((row) => row.trim().split(/,| +/));

export async function finished(child) {
  const [stdout, stderr, [status]] = await Promise.all([
    child.stdout && text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  return { status, stdout, stderr };
}

/** Runs a script in a POSIX shell, where `zerowalk` is the built command. */
export function shell(script) {
  const env = { ...process.env, NODE: process.execPath, BUILT };
  return finished(spawn("sh", ["-c", `zerowalk() { "$NODE" "$BUILT" "$@"; }\n${script}`], { env }));
}
