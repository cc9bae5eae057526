// The built command as a process, and the shell examples of its manual.
import { spawn } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, test } from "vitest";
import { BUILT, finished, shell, wordsOf } from "./support";

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");
const node = (...args) => finished(spawn(process.execPath, args));
const moduleUrl = (code) => `data:text/javascript,${encodeURIComponent(code)}`;

describe.concurrent("the process", () => {
  test("is the package's bin, and knows its version", async ({ expect }) => {
    expect(read("dist/cli.js")).toMatch(/^#!\/usr\/bin\/env node\n/);
    const { version } = JSON.parse(read("package.json"));
    expect(await node(BUILT, "--version")).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
  });

  test("shows zeros, a rule and the way to help when given nothing", async ({ expect }) => {
    const { status, stdout } = await node(BUILT);
    expect(status).toBe(0);
    for (const part of ["2.404825557695773", String(128 / 225), "--help"]) expect(stdout).toContain(part);
  });

  const hook = `export function resolve(name, context, next) {
    if (/mathjs|precise/.test(name)) throw new Error("asked for " + name);
    return next(name, context);
  }`;
  const barrier = moduleUrl(`import { register } from "node:module"; register(${JSON.stringify(moduleUrl(hook))});`);

  test.for([
    ["zeros besselJ −1/3 --from 1e1 --to 20", ""],
    ["rule jacobi 3 -0.5 1/3 --format json", ""],
    ["zeros besselJ pi --count 1", ""],
    ["zeros besselJ 0 --count 1 --digits 20", "zerowalk: asked for ./precise.js\n"],
  ])("loads mathjs and precise only for --digits: %s", async ([line, stderr], { expect }) => {
    expect(await node("--import", barrier, BUILT, ...wordsOf(line))).toMatchObject({ status: stderr ? 1 : 0, stderr });
  });

  test("prints more than its heap could hold", { tags: ["heavy"] }, async ({ expect }) => {
    const child = spawn(process.execPath, [
      "--max-old-space-size=16",
      BUILT,
      ...wordsOf("zeros besselJ 0 --count 8e5"),
    ]);
    const { status, stdout } = await finished(child);
    expect([status, stdout.length > 20e6]).toEqual([0, true]);
    expect(stdout.slice(-40)).toMatch(/\n800000 +2513273\.33\d+\n$/);
  });
});

describe.skipIf(process.platform === "win32").concurrent("in a shell", () => {
  const folder = mkdtempSync(join(tmpdir(), "zerowalk-"));
  afterAll(() => rmSync(folder, { recursive: true }));

  test("ends quietly under head", async ({ expect }) => {
    const { stdout, stderr } = await shell(
      '{ zerowalk zeros besselJ 0 --count 1e12; echo "status $?" >&2; } | head -n 1',
    );
    expect([stdout, stderr]).toEqual(["index  zero\n", "status 0\n"]);
  });

  test.skipIf(!existsSync("/dev/full"))("reports a full disk", async ({ expect }) => {
    const stderr = "zerowalk: cannot write the output: the disk is full\n";
    expect(await shell("zerowalk rule legendre 3 --format json > /dev/full")).toMatchObject({ status: 1, stderr });
  });

  test("reports a file that took only part of the last write", async ({ expect }) => {
    const { status, stderr } = await shell(`ulimit -f 1; zerowalk rule legendre 100 > "${folder}/rule.txt"`);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^zerowalk: cannot write the output: .*\n$/)]);
  });

  // In the output that the manual shows, … stands for further digits.
  const blocks = read("docs/command-line.md").match(/(?<=^```console\n).*?(?=^```)/gms);
  const examples = blocks.flatMap((block) => block.split(/^\$ /m).slice(1)).map((example) => example.split(/\n(.*)/s));

  test.for(examples)("the manual's %s", async ([command, shown], { expect }) => {
    const { status, stdout, stderr } = await shell(command);
    const pattern = shown.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replaceAll("…", "\\d*");
    expect(status === 0 ? stdout : stderr).toMatch(new RegExp(`^${pattern}$`));
    expect([status !== 0, status === 0 ? stderr : stdout]).toEqual([shown.startsWith("zerowalk:"), ""]);
  });
});
