// Random equations with many poles, each beside a form that has the same roots and no pole.
import fc from "fast-check";
import { besselJ, besselY, ConvergenceError, findRoot, findRoots, sphericalJ, zerosOf } from "zerowalk";

const { abs, cos, PI, sin } = Math;
const unit = fc.noBias(fc.integer({ min: 0, max: 2 ** 30 })).map((i) => i / 2 ** 30);
const logUniform = (lo, hi) => unit.map((t) => lo * (hi / lo) ** t);
const signed = (size) => fc.tuple(size, fc.boolean()).map(([x, negative]) => (negative ? -x : x));

/** The multiples of π, plus an offset, that lie in [lo, hi]. */
const lattice = (offset) => (lo, hi) => {
  const first = Math.ceil((lo - offset) / PI);
  return Array.from({ length: Math.floor((hi - offset) / PI) - first + 1 }, (_, k) => (first + k) * PI + offset);
};
const ofMembers = (top, bottom) => ({ top, bottom, poles: (lo, hi) => [...zerosOf(bottom, [lo, hi])] });

/** Ratios top/bottom in z. `quotient` is how a user would write one, where that is not as a division. */
const RATIOS = {
  tan: () => ({ top: sin, bottom: cos, quotient: Math.tan, poles: lattice(PI / 2) }),
  cot: () => ({ top: cos, bottom: sin, quotient: (z) => 1 / Math.tan(z), poles: lattice(0) }),
  sec: () => ({ top: () => 1, bottom: cos, poles: lattice(PI / 2) }),
  "z·tan": () => ({ top: (z) => z * sin(z), bottom: cos, quotient: (z) => z * Math.tan(z), poles: lattice(PI / 2) }),
  "sin(√2·z)/cos": () => ({ top: (z) => sin(Math.SQRT2 * z + 1), bottom: cos, poles: lattice(PI / 2) }),
  "J(ν + 1)/J(ν)": (order) => ofMembers(besselJ(order + 1), besselJ(order)),
  "J(ν)/Y(ν)": (order) => ofMembers(besselJ(order), besselY(order)),
  "j(n)/j(n + 1)": (order) => ofMembers(sphericalJ(Math.floor(order)), sphericalJ(Math.floor(order) + 1)),
};

const equation = fc.record({
  ratio: fc.constantFrom(...Object.keys(RATIOS)),
  order: fc.oneof(fc.constantFrom(0, 1), logUniform(0.1, 8)),
  // The other side is size·(c₀ + c₁·u + …), where u = z/(the interval's upper end in z).
  size: signed(logUniform(1e-3, 1e9)),
  coefficients: fc.array(signed(logUniform(0.05, 1)), { minLength: 1, maxLength: 4 }),
  // z = x/scale, and f is multiplied by gain.
  scale: fc.oneof(fc.constant(1), logUniform(1e-9, 1e9)),
  gain: fc.oneof(fc.constant(1), logUniform(1e-20, 1e20)),
  start: fc.oneof(fc.constant(0), logUniform(0.01, 1e5)),
  length: logUniform(2, 1000),
});

export const drawEquations = (count, seed) => fc.sample(equation, { numRuns: count, seed, unbiased: true });

/**
 * The roots of the form with no pole, by a scan of its signs. The scan stops at each pole of the ratio, and adds a stop
 * at each turning point that it passes, so that it parts close pairs too.
 */
function scanRoots(g, lo, hi, poles) {
  const steps = Math.ceil((hi - lo) * 8) + 200;
  const nearStart = Array.from({ length: 60 }, (_, k) => lo + ((hi - lo) / steps) * 0.7 ** (k + 1));
  // J₀/Y₀ tends to 0 so slowly that it meets a small constant at 1e-200, say.
  const nearZero = lo > 0 ? [] : Array.from({ length: 29 }, (_, k) => 10 ** (-10 * k - 20));
  const grid = Array.from({ length: steps + 1 }, (_, k) => (k === steps ? hi : lo + ((hi - lo) * k) / steps));
  const stops = [...grid, ...nearStart, ...nearZero, ...poles].filter((z) => z > 0).sort((a, b) => a - b);
  const points = stops.map((z) => ({ z, value: g(z) })).filter(({ value }) => abs(value) > 1e-300);
  const turns = points.slice(1, -1).flatMap(({ value }, i) => {
    if (!(points[i].value / value > 1 && points[i + 2].value / value > 1)) return [];
    let [a, b] = [points[i].z, points[i + 2].z];
    for (let k = 0; k < 40; k++) {
      const [p, q] = [a + 0.4 * (b - a), b - 0.4 * (b - a)];
      if (g(p) / value < g(q) / value) b = q;
      else a = p;
    }
    return [{ z: a, value: g(a) }];
  });
  const all = [...points, ...turns].sort((a, b) => a.z - b.z);
  return all
    .slice(1)
    .flatMap(({ z, value }, i) => (value < 0 !== all[i].value < 0 ? [findRoot(g, [all[i].z, z]).root] : []));
}

/** Solves one equation both ways. `fault` says what findRoots lost or invented, if anything. */
export function solveBothWays({ ratio, order, size, coefficients, scale, gain, start, length }) {
  const { top, bottom, quotient = (z) => top(z) / bottom(z), poles: polesIn } = RATIOS[ratio](order);
  const end = start + length;
  const side = (z) => size * coefficients.reduceRight((sum, c) => (sum * z) / end + c, 0);
  const poles = polesIn(start, end);
  const expected = scanRoots((z) => top(z) - side(z) * bottom(z), start, end, poles);
  let calls = 0;
  const f = (x) => {
    calls++;
    return gain * (quotient(x / scale) - side(x / scale));
  };
  try {
    const found = [...findRoots(f, [start * scale, end * scale])].map((x) => x / scale);
    const i = expected.findIndex((z, k) => !(abs(found[k] - z) <= 1e-11 * z));
    const isRight = i < 0 && found.length === expected.length;
    const fault = isRight ? undefined : `${found.length} roots for ${expected.length}; ${found[i]} for ${expected[i]}`;
    return { fault, calls, poles: poles.length, roots: found.length };
  } catch (error) {
    if (!(error instanceof ConvergenceError)) throw error;
    return { refusal: error.message, calls, poles: poles.length, roots: 0 };
  }
}
