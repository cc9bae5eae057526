// Random calls over the whole stated range of every family and rule, with many in its corners.
import fc from "fast-check";
import { families, rules } from "../../src/catalog/index";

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

/** The parameters whose hard cases do not follow from their range: by the role that the catalogue gives them. */
const HARD = {
  Angle: () =>
    fc.oneof(uniform(-7, 7), nextTo(signed(whole(9)).map((i) => (i * Math.PI) / 2)), signed(logUniform(1e-300, 1e300))),
  "Angular momentum": ({ min, max }) => fc.oneof(above(min, max), nextTo(fc.constantFrom(-0.5, 0))),
  Sommerfeld: ({ max }) =>
    fc.oneof(fc.constant(0), uniform(-30, 30), signed(logUniform(1e-12, max)), signed(logUniform(1e3, max))),
  Numerator: ({ max }) => fc.oneof(logUniform(1e-300, 1), logUniform(1, max - 1), nextTo(whole(400))).map((x) => -x),
  Index: ({ min, max }) => above(min, max).filter(Boolean),
  "Ratio of radii": ({ min, max }) =>
    fc.oneof(
      uniform(1.05, 10),
      logUniform(1e-9, 1).map((width) => Math.max(min, 1 + width)),
      logUniform(2, max),
    ),
  Points: () => fc.oneof(whole(60), whole(1500), whole(1e5)).map((n) => Math.max(2, n)),
  "Gauss points": () => fc.oneof(whole(60), whole(1500)).map((n) => Math.max(1, n)),
};

function valuesOf(parameter) {
  const { role, min, max, open } = parameter;
  if (Object.hasOwn(HARD, role)) return HARD[role](parameter);
  if (parameter.whole) return fc.oneof(whole(300), whole(1e4), whole(max - 1)).map((n) => Math.max(1, n));
  if (open) return above(min, max);
  if (min > 0) return fc.oneof(uniform(min, 10), logUniform(min, 1), logUniform(1, max));
  const size = fc.oneof(uniform(0, 30), halves, nextTo(halves), logUniform(1e-300, 1), logUniform(1, max));
  return min === 0 ? fc.oneof(fc.constant(0), size.map(Math.abs)) : signed(size);
}

/** A number among an option's values is a wall's Biot number. */
function settingsOf({ takes, choices }) {
  if (!choices) return fc.boolean();
  const named = fc.constantFrom(...choices.map(([choice]) => choice));
  if (takes !== "choice or number") return named;
  return fc.oneof(named, signed(fc.oneof(uniform(0, 30), logUniform(1e-15, 1e15))));
}

function argumentsOf({ name, parameters, options }) {
  const values = parameters.map(valuesOf);
  if (name === "associatedLegendre") {
    // Its order is bounded by its degree.
    const fraction = signed(fc.oneof(unit, logUniform(1e-8, 1)));
    return fc.tuple(values[0], fraction).map(([n, t]) => [n, Math.round(n * t) + 0]);
  }
  if (name.endsWith("Robin")) {
    // A zero leaves the origin at h = −n.
    const nearOnset = fc.tuple(values[0], nextTo(fc.constant(0))).map(([n, excess]) => [n, excess - n]);
    return fc.oneof(nearOnset, fc.tuple(...values), fc.tuple(values[0], signed(logUniform(1, 1e4))));
  }
  // The checks of a rule choose its weights themselves.
  const drawn = options.filter((option) => option.takes !== "interval" && option.name !== "weights");
  const model = drawn.map((option) => [option.name, settingsOf(option)]);
  if (drawn.length > 0) values.push(fc.record(Object.fromEntries(model), { noNullPrototype: true }));
  return fc.tuple(...values);
}

const oneOf = (entries) =>
  fc.oneof(...entries.map((entry) => fc.record({ name: fc.constant(entry.name), args: argumentsOf(entry) })));

/** `where` holds numbers from 0 to 1, by which the checks choose the zeros that they look at. */
export function draw(count, seed) {
  const where = fc.array(unit, { minLength: 3, maxLength: 3 });
  const cases = (entries, numRuns) =>
    fc
      .sample(fc.tuple(oneOf(entries), fc.boolean(), where), { numRuns, seed, unbiased: true })
      .map(([call, derivative, where]) => ({ ...call, derivative, where }));
  return { members: cases(families, count), rules: cases(rules, Math.ceil(count / 5)) };
}
