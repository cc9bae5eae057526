// whole-range.jsonl holds seeded random members and x from all over each family's range. `jet` has the value, and the
// first two derivatives where they could be trusted, each as [hi, lo, e] for (hi + lo)·2^e. Values are Arb's, to 220
// bits, and derivatives their central differences. Jacobi's polynomials with α or β ≤ −1 are DLMF 18.5.7 in mpmath.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as zerowalk from "zerowalk";
import { EPS, expectNear } from "../support/checks.js";

const rows = readFileSync(new URL("whole-range.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map(JSON.parse);

test.each([...new Set(rows.map((row) => row.f))])("%s and its derivatives are right to the last bit", (name) => {
  for (const { args, at, jet } of rows.filter((row) => row.f === name)) {
    let f = zerowalk[name](...args);
    jet.forEach(([hi, lo, e], order) => {
      if (order > 0) f = zerowalk.derivativeOf(f);
      const { mantissa, exponent } = zerowalk.extendedValue(f, at);
      // Next to a zero of a second derivative, the reference has no slope to widen the limit by.
      expectNear(mantissa * 2 ** (exponent - e) - hi, lo, (order < 2 ? 0.3 : 1) * EPS, `for ${f} at ${at}`);
      if (Math.abs(e) < 1000) expect(f(at)).toBe(mantissa * 2 ** exponent);
      const log = Math.log(Math.abs(hi)) + e * Math.LN2;
      expectNear(zerowalk.logOf(f)(at), log, 2 * EPS * Math.max(1, Math.abs(log)), `for the log of ${f} at ${at}`);
    });
  }
});
