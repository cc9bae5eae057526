// Random calls over the whole stated range of every family and rule, with many in its corners.
import fc from "fast-check";

const unit = fc.noBias(fc.integer({ min: 0, max: 2 ** 30 })).map((i) => i / 2 ** 30);
const uniform = (lo, hi) => unit.map((t) => lo + t * (hi - lo));
const logUniform = (lo, hi) => unit.map((t) => Math.min(hi, lo * (hi / lo) ** t));
const whole = (max) => logUniform(1, max + 1).map((x) => Math.floor(x - 1e-9));
const signed = (size) => fc.tuple(size, fc.boolean()).map(([x, negative]) => (negative ? -x : x));
const nextTo = (base) => fc.tuple(base, signed(logUniform(1e-15, 1e-2))).map(([x, gap]) => x + gap);
const halves = whole(4000).map((i) => i / 2);
const above = (floor, max) =>
  fc.oneof(
    uniform(floor + 1e-3, 10),
    halves,
    logUniform(1e-15, 1).map((gap) => floor + gap),
    logUniform(1e-3, max),
  );

const order = signed(fc.oneof(uniform(0, 30), halves, nextTo(halves), logUniform(1e-300, 1), logUniform(1, 1e7)));
const angle = fc.oneof(
  uniform(-7, 7),
  nextTo(signed(whole(9)).map((i) => (i * Math.PI) / 2)),
  signed(logUniform(1e-300, 1e300)),
);
const eta = fc.oneof(fc.constant(0), uniform(-30, 30), signed(logUniform(1e-12, 1e7)), signed(logUniform(1e3, 1e7)));
const degree = fc.oneof(whole(300), whole(1e4), whole(1e8 - 1)).map((n) => Math.max(1, n));
const exponent = above(-1, 1e6);
const none = fc.constant([]);

const FAMILIES = {
  besselJ: fc.tuple(order),
  besselY: fc.tuple(order),
  cylinder: fc.tuple(order, angle),
  sphericalJ: fc.tuple(whole(1e7)),
  sphericalY: fc.tuple(whole(1e7)),
  coulombF: fc.tuple(fc.oneof(above(-1, 1e7), nextTo(fc.constantFrom(-0.5, 0))), eta),
  coulombG: fc.tuple(fc.oneof(above(-1, 1e7), nextTo(fc.constantFrom(-0.5, 0))), eta),
  airyAi: none,
  airyBi: none,
  hermite: fc.tuple(degree),
  legendre: fc.tuple(degree),
  laguerre: fc.tuple(degree, exponent),
  jacobi: fc.tuple(degree, exponent, exponent),
  gegenbauer: fc.tuple(degree, above(-0.5, 1e6).filter(Boolean)),
  associatedLegendre: fc
    .tuple(degree, signed(fc.oneof(unit, logUniform(1e-8, 1))))
    .map(([n, share]) => [n, Math.round(n * share) + 0]),
  kummerM: fc.tuple(
    fc.oneof(logUniform(1e-300, 1), logUniform(1, 1e8 - 1), nextTo(whole(400))).map((x) => -x),
    fc.oneof(uniform(0.01, 10), logUniform(1e-100, 1), logUniform(1, 1e6)),
  ),
};

const size = fc.oneof(whole(60), whole(1500), whole(1e5)).map((n) => Math.max(2, n));
const RULES = {
  gaussLegendre: fc.tuple(size),
  gaussLobatto: fc.tuple(size),
  gaussRadau: fc.tuple(size),
  gaussKronrod: fc.tuple(fc.oneof(whole(60), whole(1500)).map((n) => Math.max(1, n))),
  gaussChebyshev: fc.tuple(size, fc.record({ kind: fc.constantFrom(1, 2, 3, 4) }, { noNullPrototype: true })),
  gaussHermite: fc.tuple(size),
  gaussLaguerre: fc.tuple(size, exponent),
  gaussJacobi: fc.tuple(size, exponent, exponent),
};

const oneOf = (table) =>
  fc.oneof(...Object.entries(table).map(([name, args]) => fc.record({ name: fc.constant(name), args })));

/** `where` holds numbers from 0 to 1, by which the checks choose the zeros that they look at. */
export function draw(count, seed) {
  const where = fc.array(unit, { minLength: 3, maxLength: 3 });
  const cases = (table, numRuns) =>
    fc
      .sample(fc.tuple(oneOf(table), fc.boolean(), where), { numRuns, seed, unbiased: true })
      .map(([call, derivative, where]) => ({ ...call, derivative, where }));
  return { members: cases(FAMILIES, count), rules: cases(RULES, Math.ceil(count / 5)) };
}
