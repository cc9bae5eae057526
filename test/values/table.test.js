// What is kept for values changes no value, and is bounded.
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import {
  airyAi,
  besselJ,
  besselK,
  besselY,
  coulombG,
  cylinder,
  derivativeOf,
  kummerM,
  laguerre,
  legendre,
} from "zerowalk";
import { expectSameBits } from "../support/checks.js";

/** Pushes the recent members out, so that the next are new. */
const forget = () => Array.from({ length: 600 }, (_, i) => besselJ(i + 0.123));

test.each([
  ["J", () => besselJ(40.5), 2000],
  ["Y′", () => derivativeOf(besselY(0.3)), 600],
  ["scaled K", () => besselK(30, { scaled: true }), 3000],
  ["G", () => coulombG(2, 70), 900],
  ["Ai", () => airyAi(), -300],
  ["M", () => kummerM(-20.001, 3), 400],
  ["P", () => legendre(5000), 1.01],
])("the values of %s do not depend on earlier calls", (_, make, last) => {
  const xs = Array.from({ length: 400 }, (_, i) => (last * (((i * 151) % 400) + 0.5)) / 400);
  const first = make();
  const scattered = xs.map((x) => first(x));
  forget();
  const second = make();
  expect(second).not.toBe(first);
  expectSameBits(
    xs
      .toReversed()
      .map((x) => second(x))
      .toReversed(),
    scattered,
  );
  for (const i of [0, 77, 399]) {
    forget();
    expect(make()(xs[i])).toBe(scattered[i]);
  }
});

test("a recent member is given out again, and only for the same call", () => {
  const calls = [
    () => besselJ(2),
    () => besselY(2),
    () => besselK(2),
    () => besselK(2, { scaled: true }),
    () => cylinder(2, 0),
    () => cylinder(2, 1e-300),
    () => laguerre(2),
  ];
  forget();
  const members = calls.map((call) => call());
  expect(new Set(members.map(String)).size).toBe(calls.length);
  // The table of recent members is cleared once in 256, so one of two tries must find it.
  for (const call of calls) expect(call() === call() || call() === call()).toBe(true);
});

test("a member keeps under 16 MB, and the library under 64 MB", { tags: ["heavy"] }, () => {
  const program = `
    import { besselJ, legendre } from "zerowalk";
    const used = () => (gc(), process.memoryUsage().heapUsed / 1e6);
    const before = used();
    const peaks = [0, 0];
    const one = besselJ(3);
    for (let i = 0; i < 60000; i++) {
      one(2 ** (-190 + (i * 198) / 60000)), one(i * 0.005);
      legendre(9e7)(i / 60000);
      if (i % 5000 === 0) peaks[0] = Math.max(peaks[0], used() - before);
    }
    const many = Array.from({ length: 400 }, (_, i) => besselJ(i / 100));
    many.forEach((f, k) => {
      for (let x = 0.25; x < 250; x += 0.5) f(x);
      if (k % 25 === 0) peaks[1] = Math.max(peaks[1], used() - before);
    });
    console.log(JSON.stringify(peaks));`;
  const [member, library] = JSON.parse(
    execFileSync(process.execPath, ["--expose-gc", "--input-type=module", "-e", program]),
  );
  expect(member).toBeLessThan(16);
  expect(library).toBeLessThan(64);
  // The cells were kept at all.
  expect(library).toBeGreaterThan(10);
});
