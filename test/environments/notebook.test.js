// The tour, on Deno's own Jupyter kernel.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { stripVTControlCharacters } from "node:util";
import { runNotebook, TOUR } from "../../scripts/run-notebook.js";

const saved = JSON.parse(readFileSync(TOUR, "utf8"));
const codeCells = (notebook) => notebook.cells.filter((cell) => cell.cell_type === "code");
const joined = (lines = []) => stripVTControlCharacters([lines].flat().join(""));

/** A figure counts by its words. Its coordinates may move with Plot's version. */
const shown = ({ source, outputs }) => ({
  source: joined(source),
  text: outputs.map(({ data, text }) => joined(data?.["text/plain"] ?? text)).join(""),
  labels: outputs.flatMap(({ data }) => joined(data?.["image/svg+xml"]).match(/(?<=>)[^<]+(?=<\/text>)/g) ?? []),
});

const withCells = (...sources) => ({
  ...saved,
  cells: sources.map((source, i) => ({ ...codeCells(saved)[i], source, outputs: [] })),
});

test("the tour runs, and gives the outputs that are saved with it", () => {
  const blank = { ...saved, cells: saved.cells.map((cell) => (cell.outputs ? { ...cell, outputs: [] } : cell)) };
  const cells = codeCells(runNotebook(blank)).map(shown);

  assert.equal(cells[0].text, "besselJ(2.5)");
  for (const { source, text, labels } of cells) {
    assert.notEqual(text, "", source);
    assert.equal(labels.length > 0, /^plot\w+\(/m.test(source), source);
  }
  assert.deepEqual(cells, codeCells(saved).map(shown), "the saved outputs are stale: npm run notebook -- --save");
});

test("a cell that throws fails the run", () => {
  assert.throws(
    () => runNotebook(withCells('import { hermite } from "zerowalk"; hermite(-1)')),
    /n must be an integer/,
  );
});

test("the saved tour is small, and has no timings or paths", () => {
  const text = JSON.stringify(saved);
  assert.ok(text.length < 150000);
  assert.doesNotMatch(text, /file:\/\/|node_modules|"execution":/);
});
