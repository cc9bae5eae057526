// Installs the built package into projects that have a mathjs of their own, one for each major version in our range and
// one for the oldest release. There it must share that mathjs, and the plugin, its types and the command must work.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { copyFileSync, cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import semver from "semver";
import { stricterEngines } from "../engines.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });

const manifest = readJson(root, "package.json");
const range = manifest.dependencies.mathjs;
const versions = [semver.minVersion(range).version, ...range.split(" || ")];

/** Arguments of the command, and what it must print. */
const COMMANDS = [
  [["roots", "x^2 - 2", "--from", "0", "--to", "pi"], "1.414213562373095"],
  [["roots", "besselJ(0, x)", "--from", "0", "--to", "3"], "2.40482555769577"],
  [["integrate", "x < 1 ? 2x : cos(pi x)^2", "--from", "0", "--to", "1.25"], "1.2045774715"],
  [["integrate", "exp(-x) sqrt(x) / gamma(1.5) / 3", "--from", "0", "--to", "inf"], "0.3333333333"],
  [["zeros", "laguerre", "1", "pi/2", "--digits", "30"], "2.57079632679489661923132169164"],
];

/** Packs dist/ as it stands. In the repository, npm would build it again first. */
function pack(scratch) {
  const folder = join(scratch, "package");
  cpSync(join(root, "dist"), join(folder, "dist"), { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ ...manifest, scripts: {} }));
  return join(folder, run(folder, "npm", "pack", "--loglevel=warn").trim());
}

function check(project, tarball, version) {
  mkdirSync(project);
  const dependencies = { mathjs: version, zerowalk: `file:${tarball}` };
  writeFileSync(join(project, "package.json"), JSON.stringify({ private: true, type: "module", dependencies }));
  run(project, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline");

  const lock = readJson(project, "package-lock.json");
  const copies = Object.keys(lock.packages).filter((path) => path.endsWith("node_modules/mathjs"));
  assert.deepEqual(copies, ["node_modules/mathjs"]);
  assert.deepEqual(stricterEngines(manifest.engines.node, lock), []);

  copyFileSync(new URL("plugin.js", import.meta.url), join(project, "plugin.js"));
  run(project, process.execPath, "plugin.js");
  for (const [args, expected] of COMMANDS) {
    const printed = run(project, process.execPath, join("node_modules", "zerowalk", manifest.bin.zerowalk), ...args);
    assert.ok(printed.includes(expected), `zerowalk ${args.join(" ")} printed ${printed}`);
  }
  copyFileSync(join(root, "test/mathjs/usage.ts"), join(project, "usage.ts"));
  const flags = ["--noEmit", "--strict", "--skipLibCheck", "--lib", "es2022", "--module", "node16"];
  execFileSync(join(root, "node_modules/.bin/tsc"), [...flags, "usage.ts"], { cwd: project, stdio: "inherit" });
  console.log(`mathjs ${lock.packages[copies[0]].version} is shared, and the plugin, its types and the command work.`);
}

const scratch = mkdtempSync(join(tmpdir(), "zerowalk-mathjs-"));
try {
  const tarball = pack(scratch);
  versions.forEach((version, i) => check(join(scratch, `project-${i}`), tarball, version));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
