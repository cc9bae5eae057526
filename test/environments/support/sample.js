// The results that must have the same bits everywhere. This runs in every engine, so it uses only the language, and
// makes its inputs by + − × ÷ alone.

/** For each family: everyday parameters, awkward ones, and large ones. */
const MEMBERS = {
  besselJ: [[0], [2.5], [-0.999], [-7.3], [1000.1], [1e7]],
  besselY: [[0], [1 / 3], [-2.4], [300]],
  cylinder: [
    [0, 0.75],
    [10.5, -2],
    [0.1, 1e9],
  ],
  sphericalJ: [[0], [7], [5000]],
  sphericalY: [[1], [40]],
  besselRobin: [
    [0, 5],
    [2.5, -2.499],
    [-0.5, -1e9],
  ],
  sphericalRobin: [
    [1, 1],
    [300, -200],
  ],
  besselCross: [
    [0, 2],
    [2.5, 1.001, { inner: "neumann", outer: 3 }],
  ],
  sphericalCross: [[40, 30, { inner: -2 }]],
  coulombF: [
    [2, 5],
    [-0.7, -30],
    [100.5, 1e4],
  ],
  coulombG: [
    [0, 1],
    [3.5, -8],
    [20, 300],
  ],
  airyAi: [[]],
  airyBi: [[]],
  kummerM: [
    [-10.5, 1],
    [-300.25, 0.01],
    [-40, 500],
  ],
  hermite: [[5], [100], [20001]],
  laguerre: [[7], [150, -0.9], [20000, 250.5]],
  legendre: [[6], [101], [20000]],
  chebyshevT: [[7], [20000]],
  chebyshevU: [[6], [3001]],
  gegenbauer: [
    [9, -0.3],
    [3000, 40.5],
  ],
  jacobi: [
    [8, 1, 2],
    [120, -0.99, 300],
    [20000, 0.3, -0.6],
  ],
  associatedLegendre: [
    [10, 2],
    [60, -31],
    [4000, 700],
  ],
};

/** Sizes on both sides of the change from walking to leaping. */
const SIZES = [2, 7, 30, 101, 1500];

const RULES = {
  gaussLegendre: [[], [{ interval: [0, 1 / 3] }]],
  gaussKronrod: [[], [{ interval: [-2, 7] }]],
  gaussLobatto: [[]],
  gaussRadau: [[], [{ end: "right" }]],
  gaussChebyshev: [1, 2, 3, 4].map((kind) => [{ kind }]),
  gaussJacobi: [
    [0.3, -0.6],
    [2.5, 7, { interval: [1, 4.5] }],
    [9000, 100.5, { weights: "normalized" }],
  ],
  gaussLaguerre: [[], [-0.4, { weights: "scaled" }], [300.5, { weights: "normalized" }]],
  gaussHermite: [[], [{ weights: "scaled" }], [{ weights: "normalized" }]],
};

/** Enough for the first to be walked to and, at small parameters, for the last to be leapt to. */
const RUN = 300;
const FAR_INDICES = [1e4, 1e6 + 1, 1e9, 1e12, 1e15];

function* casesOfMember(zerowalk, f, total) {
  const { countZeros, nthZero, walkZeros, zerosOf } = zerowalk;
  const count = Math.min(total, RUN);
  const zeros = zerosOf(f, { count });
  yield [`first zeros of ${f}`, zeros];
  if (total > RUN) {
    const far = total === Infinity ? FAR_INDICES : [Math.floor(total / 3), Math.floor(total / 2), total - 1, total];
    yield [`far zeros of ${f}`, far.map((k) => nthZero(f, k))];
    yield [`a far run of zeros of ${f}`, zerosOf(f, { first: far[1], count: 50 })];
  }
  const steps = [...walkZeros(f, { count: Math.min(count, 12) })];
  yield [`the walk of ${f}`, steps.flatMap(({ bracket, iterates }) => [...bracket, ...iterates])];

  // Short of the first zero, and then between zeros.
  const places = [zeros[0] * 0.3, zeros[0] * 0.9];
  for (let i = 1; i < count; i *= 3) places.push(zeros[i - 1] + 0.37 * (zeros[i] - zeros[i - 1]));
  yield [`values of ${f}`, places.map((x) => f(x))];
  yield [`the count of ${f}`, [countZeros(f, [Math.min(...places), Math.max(...places)])]];
}

/** Next to the origin, through the cells, and far out. */
const PLACES = [1e-200, 1e-5, 0.3, 0.99, 1, 2.7, 11.1, 47.3, 333.3, 900, 12345.6, 1e9 + 0.7, 1e15];

function* casesOfValues(zerowalk) {
  const { besselI, besselK, derivativeOf, extendedValue, kummerM, logOf, orthonormal, zerosOf } = zerowalk;
  const make = (name, ...parameters) => zerowalk[name](...parameters);
  const modified = [0, 2.5, -1.3, 400.1].flatMap((nu) =>
    [false, true].flatMap((scaled) => [besselI(nu, { scaled }), besselK(nu, { scaled })]),
  );
  const anywhere = [
    ...modified,
    ...[["besselJ", 0], ["besselJ", 2.3], ["besselY", 40.5], ["sphericalY", 720], ["coulombG", 2, 5]].map((call) => make(...call)),
    ...[[0.5, 1.5], [-10.5, 1], [3.3, -2.5], [200.1, 7]].map(([a, b]) => kummerM(a, b)),
    make("jacobi", 5, -2, -2),
    orthonormal(make("hermite", 300)),
    orthonormal(make("laguerre", 150, 2.5)),
  ]; // prettier-ignore
  const bounded = [make("jacobi", 120, 0.3, 40), make("associatedLegendre", 4000, 700)].map((f) => orthonormal(f));
  for (const member of [...anywhere, ...bounded]) {
    const places = PLACES.filter((x) => x < 1 || anywhere.includes(member));
    for (const f of [member, derivativeOf(member), derivativeOf(derivativeOf(member))])
      yield [`values near and far of ${f}`, places.map((x) => f(x))];
    yield [`logOf(${member})`, places.map((x) => logOf(member)(x))];
    yield [`the extended value of ${member}`, Object.values(extendedValue(member, 0.3))];
  }
  for (const f of [make("besselJ", 0.3), besselK(0, { scaled: true }), orthonormal(make("hermite", 0))])
    yield [`values by order of ${f}`, zerowalk.valuesByOrder(f, 12.5, { count: 60 })];
  yield ["zeros of besselI and its derivative", [...zerosOf(besselI(-1.3)), ...zerosOf(derivativeOf(besselI(-300.7)))]];
}

function* casesOfComplexZeros({ besselK, complexZerosOf, polynomialRoots }) {
  const partsOf = (zeros) => zeros.flatMap(({ re, im }) => [re, im]);
  for (const nu of [1.5, 2, 3.5 + 1e-9, -7.3, 80.5, 1000.1])
    yield [`complex zeros of ${besselK(nu)}`, partsOf(complexZerosOf(besselK(nu)))];
  yield ["roots of BigInt coefficients", partsOf(polynomialRoots([10n ** 40n + 1n, -2n * 10n ** 20n, 1, 1e-60]))];
}

function* cases(zerowalk) {
  yield* casesOfComplexZeros(zerowalk);
  yield* casesOfValues(zerowalk);
  const { countZeros, derivativeOf, odePair, zerosOf } = zerowalk;
  for (const [name, list] of Object.entries(MEMBERS)) {
    const endless = /^(bessel|cylinder|spherical|coulomb|airy)/.test(name);
    for (const member of list.map((parameters) => zerowalk[name](...parameters))) {
      // The derivative of a function with a wall has no zeros to ask for.
      for (const f of /Robin|Cross/.test(name) ? [member] : [member, derivativeOf(member)])
        yield* casesOfMember(zerowalk, f, endless ? Infinity : countZeros(f));
    }
  }
  // y″ + (1 + x²/10)·y = 0
  const pair = odePair({ coefficients: (x) => [0, 1, 0, -1 - (x * x) / 10], start: { x: 0, y: 1, w: 0 } });
  yield ["zeros of an odePair", zerosOf(pair, [-20, 20])];
  yield ["zeros of an odePair's derivative", zerosOf(derivativeOf(pair), [1, 20])];
  yield ["values of an odePair", [-3.3, 0.1, 17].map((x) => pair(x))];

  for (const [name, list] of Object.entries(RULES)) {
    for (const values of SIZES.flatMap((n) => list.map((rest) => [n, ...rest]))) {
      const call = `${name}(${JSON.stringify(values).slice(1, -1)})`;
      for (const [part, numbers] of Object.entries(zerowalk[name](...values))) yield [`${part} of ${call}`, numbers];
    }
  }
  const measure = { weight: (x) => 1 / (1 + x * x), interval: [-1, 2] };
  for (const options of [{}, { kronrod: true }, { ends: "both" }]) {
    const call = `gaussRule(12, 1 / (1 + x²), ${JSON.stringify(options)})`;
    for (const [part, numbers] of Object.entries(zerowalk.gaussRule(12, measure, options)))
      yield [`${part} of ${call}`, numbers];
  }
}

/** The extended Rosenbrock function, and the equations whose sum of squares it is. */
const valley = (x) => Array.from(x, (entry, i) => (i % 2 ? 10 * (entry - x[i - 1] * x[i - 1]) : 1 - entry));
const rosenbrock = (x) => valley(x).reduce((sum, value) => sum + value * value, 0);

function* casesOfOptimize({ minimize, minimizeGlobal, minimizePraxis, solveSystem }) {
  const numbersOf = ({ x, value, residual, evaluations }) => [...(x.length ? x : [x]), value ?? residual, evaluations];
  const wells = (x) => (x * x - 1) * (x * x - 1) + x / 3;
  yield ["minimize", numbersOf(minimize(wells, [0, 3]))];
  yield ["minimizeGlobal", numbersOf(minimizeGlobal(wells, [-2, 2], { curvature: 44 }))];
  for (const n of [2, 4, 10]) {
    const start = Array.from({ length: n }, (_, i) => (i % 2 ? 1 : -1.2 - i / 7));
    yield [`minimizePraxis in ${n} variables`, numbersOf(minimizePraxis(rosenbrock, start))];
    const equations = start.map((_, k) => (x) => valley(x)[k] + x[k] / 7);
    for (const method of ["newton", "brown", "brent", "brentm", "hybrid"])
      yield [`${method} in ${n} unknowns`, numbersOf(solveSystem(equations, start, { method }))];
  }
}

const view = new DataView(new ArrayBuffer(8));

export function bitsOf(x) {
  view.setFloat64(0, x);
  return view.getBigUint64(0).toString(16).padStart(16, "0");
}

/** JSON that holds, by the name of each case, its doubles in hexadecimal. `optimize` is that entry, where it can be loaded. */
export function sampleBits(zerowalk, optimize) {
  const all = [...cases(zerowalk), ...(optimize ? casesOfOptimize(optimize) : [])];
  const entries = all.map(([name, numbers]) => [name, Array.from(numbers, bitsOf)]);
  return JSON.stringify(Object.fromEntries(entries));
}
