import { afterEach, expect, test, vi } from "vitest";
import { call, recorder } from "./support";

afterEach(() => vi.restoreAllMocks());

const brokenPipe = Object.assign(new Error("write EPIPE"), { code: "EPIPE" });

test.each(["zeros besselJ 0 --to inf", "zeros airyAi --count 1e12 --format json", "rule legendre 1e5 --format json"])(
  "%s waits for its reader",
  async (line) => {
    const writes = [];
    const stdout = { ...recorder(), write: (chunk, done) => writes.push({ chunk, done }) };
    const running = call(line, { stdout });
    for (let taken = 1; taken <= 5; taken++) {
      await new Promise(setImmediate);
      expect(writes).toHaveLength(taken);
      expect(writes.at(-1).chunk.length).toBeLessThan(2e5);
      if (taken < 5) writes.at(-1).done();
    }
    stdout.write = (_, done) => done(brokenPipe);
    writes.at(-1).done(brokenPipe);
    expect(await running).toMatchObject({ status: 0, stderr: "" });
  },
);

/** Makes every job a slow one. */
function hurryTheClock() {
  let now = 0;
  vi.spyOn(Date, "now").mockImplementation(() => (now += 1000));
}

test.each([
  ["zeros besselJ 0 --count 1e4", "4,096 of 10,000 (40%)"],
  ["rule legendre 5000", "computing the rule"],
  ["integrate x --from 0 --to 1", "20 evaluations"],
])("%s shows progress on a terminal, and clears it", async (line, progress) => {
  hurryTheClock();
  const [piped, shown] = [await call(line), await call(line, { stderr: recorder(true) })];
  expect(piped.stderr).toBe("");
  expect(shown.stdout).toBe(piped.stdout);
  expect(shown.stderr).toContain(progress);
  expect(shown.stderr.endsWith("\r\x1b[K")).toBe(true);
});

test.each([
  ["roots legendre(9,x)-0.5 --from -1 --to 1", /^\d+ evaluations?, now at x = -?\d/],
  ["integrate sin(50x) --from 0 --to 1", /^\d+ evaluations?, now at x = 0/],
  // One evaluation can be slow by itself.
  [`integrate ${"legendre(9,x)+".repeat(30)}1 --from 0 --to 1`, /^1 evaluation,/],
  [`integrate x --from 0 --to ${"legendre(9,1)+".repeat(30)}1`, /^computing --to/],
])("a slow %s says so in a log too, ever more rarely", async (line, first) => {
  const quick = await call(line);
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => (now += 1000));
  const { status, stdout, stderr } = await call(line);
  expect({ status, stdout, stderr: "" }).toEqual(quick);
  const lines = stderr.split(/(?<=\n)/).map((row) => /^zerowalk: still working after (\d+) s: (.*)\n$/.exec(row));
  expect(lines.slice(0, 4).map(([, seconds]) => Number(seconds))).toEqual([3, 6, 12, 24]);
  expect(lines[0][2]).toMatch(first);
});

test.each(["table", "json"])("progress leaves no trace in a %s on the same screen", async (format) => {
  hurryTheClock();
  const line = `zeros besselJ 0 --count 1e4 --format ${format}`;
  const screen = recorder(true);
  await call(line, { stdout: screen, stderr: screen });
  const visible = screen.text.split("\n").map((row) => row.split("\r\x1b[K").at(-1));
  expect(visible.join("\n") === (await call(line)).stdout).toBe(true);
});

test("JSON is closed when a list fails on the way", async () => {
  const { status, stdout, stderr } = await call("zeros besselJ 0 --first 1e15-1 --count inf --format json");
  expect([status, JSON.parse(stdout).length]).toEqual([2, 2]);
  expect(stderr).toContain("zero number 1e15");
});
