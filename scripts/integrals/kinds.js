// The kinds of integral in the sweep. Each form takes the draws and gives
// { of: its parameters, f, limits ([0, ∞) if left out), options, truth, scale (|truth| if left out), smooth }.
import { airyAi, besselJ, besselY } from "zerowalk";
import { cosPi, decayed, gamma, phase, sinPi, sum } from "./tools.js";
import { AIRY, FINITE, FOURIER, HANKEL } from "./transforms.js";

const { abs, cos, exp, log, min, PI, sin, sqrt } = Math;
const LINE = [-Infinity, Infinity];

const mapForms = (forms, change) =>
  Object.fromEntries(Object.entries(forms).map(([name, form]) => [name, change(form)]));

/** The transforms with the kernel multiplied into f. */
const withNoHint = (forms) =>
  mapForms(forms, (form) => (draw) => {
    const w = draw.pick(1, draw.size(0.03, 30), draw.size(0.03, 30));
    const { of, f, kernel, ...rest } = form(draw, w);
    const swing = typeof kernel === "string" ? Math[kernel] : kernel;
    const name = typeof kernel === "string" ? { kernel } : {};
    return { ...rest, of: { ...of, ...name, w }, f: (x) => f(x) * swing(w * x), smooth: false };
  });

/** The transforms with the kernel as an option. */
const withKernel = (forms) =>
  mapForms(forms, (form) => (draw) => {
    const atZero = draw.integer(0, 9) === 0 ? form(draw, 0) : {};
    const frequency = Number.isFinite(atZero.truth)
      ? 0
      : draw.pick(draw.size(1e-4, 1e8), draw.size(0.1, 1e3), 10 ** draw.integer(0, 8));
    const { kernel, ...rest } = frequency === 0 ? atZero : form(draw, frequency);
    return { ...rest, options: { kernel, frequency } };
  });

/** ∫₀^∞ J_μ(ax)·J_ν(bx)·x^−λ dx for a < b, by its hypergeometric series. */
function weberSchafheitlin(draw) {
  const [mu, nu, b, ratio] = [draw.order(5), draw.order(5), draw.step(0.5, 5), draw.step(0.05, 0.95)];
  const lambda = draw.pick(0, draw.step(-0.8, min(3, mu + nu + 0.8)));
  const [a, p, q] = [ratio * b, (nu + mu - lambda + 1) / 2, (mu - nu - lambda + 1) / 2];
  const terms = [(ratio ** mu * b ** (lambda - 1) * gamma(p)) / (2 ** lambda * gamma(1 - q) * gamma(mu + 1))];
  for (let k = 0; k < 600; k++) terms.push(terms[k] * (((p + k) * (q + k) * ratio * ratio) / ((mu + 1 + k) * (k + 1))));
  const [first, second] = [besselJ(mu), besselJ(nu)];
  return { of: { mu, nu, lambda, a, b }, first, second, ...sum(...terms.reverse()) };
}

const WEBER_SCHAFHEITLIN = {
  "unequal frequencies": (draw) => {
    const { first, second, ...rest } = weberSchafheitlin(draw);
    const { a, b, lambda } = rest.of;
    return { ...rest, f: (x) => (first(a * x) * second(b * x)) / x ** lambda };
  },
  "equal frequencies": (draw) => {
    const [mu, nu, a] = [draw.order(5), draw.order(5), draw.pick(1, draw.size(0.2, 5))];
    const most = min(4, mu + nu + 0.8);
    const lambda = draw.pick(draw.step(0.2, most), most < 1 ? 0.5 : draw.integer(1, Math.floor(most)));
    const half = (x) => gamma((x + 1) / 2);
    const below = 2 * half(lambda + nu - mu) * half(lambda + mu - nu) * half(lambda + mu + nu);
    const truth = ((a / 2) ** (lambda - 1) * half(mu + nu - lambda) * gamma(lambda)) / below;
    const [first, second] = [besselJ(mu), besselJ(nu)];
    return { of: { mu, nu, lambda, a }, f: (x) => (first(a * x) * second(a * x)) / x ** lambda, truth };
  },
};

const CHIRPS = {
  "x^q·sin(ax^p)": (draw) => {
    const [p, a, name] = [draw.pick(2, 2, draw.step(1.2, 3)), draw.size(0.2, 5), draw.pick("sin", "cos")];
    const s = p === 2 ? draw.pick(0.5, draw.step(0.15, 0.7)) : draw.step(0.15, 1 / p);
    const truth = (gamma(s) * (name === "sin" ? sinPi : cosPi)(s / 2)) / (p * a ** s);
    return { of: { p, q: s * p - 1, a, name }, f: (x) => x ** (s * p - 1) * Math[name](a * x ** p), truth };
  },
  "cos(x² + 2bx)": (draw) => {
    const b = draw.step(-4, 4);
    const truth = sqrt(PI / 2) * (cos(b * b) + sin(b * b));
    return { of: { b }, f: (x) => cos(x * x + 2 * b * x), limits: LINE, truth, scale: sqrt(PI) };
  },
  "cos(x³/3 + cx)": (draw) => {
    const c = draw.real(-5, 3);
    return { of: { c }, f: (x) => cos(x ** 3 / 3 + c * x), truth: PI * airyAi()(c), scale: 1 };
  },
};

/** A form with two frequencies or scales, a and b. */
const paired = (make) => (draw) => {
  const [a, b] = [draw.size(0.2, 5), draw.size(0.2, 5)];
  const { of, ...rest } = make(a, b, draw);
  return { of: { a, b, ...of }, ...rest };
};

const MIXED_TAILS = {
  "(sin ax/x)²": paired((a) => ({ f: (x) => (sin(a * x) / x) ** 2, limits: LINE, truth: PI * a })),
  "sin⁴ax/x²": paired((a) => ({ f: (x) => sin(a * x) ** 4 / (x * x), truth: (PI * a) / 4 })),
  "x^(s−1)·sin²ax": paired((a, _, draw) => {
    const s = draw.pick(draw.step(-1.8, -1.05), draw.step(-0.95, -0.2));
    return {
      of: { s },
      f: (x) => x ** (s - 1) * sin(a * x) ** 2,
      truth: (-gamma(s) * cosPi(s / 2)) / (2 * (2 * a) ** s),
    };
  }),
  "(1 + cos bx)/(a² + x²)": paired((a, b) => ({
    f: (x) => (1 + cos(b * x)) / (a * a + x * x),
    truth: (PI / (2 * a)) * (1 + exp(-a * b)),
  })),
  "sin ax/x + b/(1 + x)^p": paired((a, b, draw) => {
    const p = draw.pick(2, draw.step(1.2, 4));
    return { of: { p }, f: (x) => sin(a * x) / x + b / (1 + x) ** p, truth: PI / 2 + b / (p - 1) };
  }),
  "sin ax·sin bx/x²": paired((a, b) => ({
    f: (x) => (sin(a * x) * sin(b * x)) / (x * x),
    truth: (PI / 2) * min(a, b),
  })),
  "sin ax·cos bx/x": paired((a, b) => ({ f: (x) => (sin(a * x) * cos(b * x)) / x, truth: a > b ? PI / 2 : 0 })),
};

const PRINCIPAL_VALUES = {
  "x²": (draw) => {
    const pole = draw.pick(0, draw.real(-3, 3));
    const [a, b] = [pole - draw.size(1e-3, 10), pole + draw.size(1e-3, 10)];
    const [left, right] = [pole - a, b - pole];
    const closed = sum(
      (right * right) / 2,
      (-left * left) / 2,
      2 * pole * (b - a),
      pole * pole * log(right),
      -pole * pole * log(left),
    );
    return { f: (x) => x * x, limits: [a, b], options: { pole }, ...closed };
  },
  "1/(a² + x²)": paired((a, pole) => {
    const d = a * a + pole * pole;
    return { f: (x) => 1 / (a * a + x * x), options: { pole }, ...sum((-PI * pole) / (2 * a * d), log(a / pole) / d) };
  }),
  "x^(s−1)": (draw) => {
    const [s, pole] = [draw.step(0.1, 0.9), draw.size(1e-3, 1e3)];
    return {
      of: { s },
      f: (x) => x ** (s - 1),
      options: { pole },
      truth: (-PI * pole ** (s - 1) * cosPi(s)) / sinPi(s),
    };
  },
  "(1 − x²)^p": (draw) => {
    const [p, pole] = [draw.pick(0.5, -0.5), draw.real(-0.99, 0.99)];
    return {
      of: { p },
      f: (x) => ((1 - x) * (1 + x)) ** p,
      limits: [-1, 1],
      options: { pole },
      truth: p > 0 ? -PI * pole : 0,
    };
  },
  "cos ax": paired((a, pole) => ({
    f: (x) => cos(a * x),
    limits: LINE,
    options: { pole },
    truth: -PI * phase(a, pole)[1],
  })),
};

/** A form on [a, b] with a place c inside, which is `left` from a and `right` from b. */
const around = (make) => (draw) => {
  const c = draw.pick(draw.real(-3, 3), draw.integer(-30, 30) / 10, draw.size(1, 100));
  const limits = [c - draw.size(0.05, 10), c + draw.size(0.05, 10)];
  const { of, ...rest } = make(c, c - limits[0], limits[1] - c, draw);
  return { of: { c, ...of }, limits, ...rest };
};

const INNER_SINGULARITIES = {
  "|x − c|^p, times k on the right": around((c, left, right, draw) => {
    const [p, k] = [draw.pick(-0.5, draw.step(-0.9, 0.9)), draw.pick(1, 1, 0, -1, draw.real(0, 3))];
    const f = (x) => (x > c ? k * (x - c) ** p : (c - x) ** p);
    return { of: { p, k }, f, ...sum(left ** (p + 1) / (p + 1), (k * right ** (p + 1)) / (p + 1)) };
  }),
  "x·log|x − c|": around((c, left, right) => {
    const side = (h, sign) => sum(c * h * log(h), -c * h, (sign * h * h * log(h)) / 2, (-sign * h * h) / 4);
    return { f: (x) => x * log(abs(x - c)), ...sum(side(left, -1), side(right, 1)) };
  }),
  "|x − c|^p·e^(−(x − c)²)": around((c, _, __, draw) => {
    const p = draw.step(-0.9, 0.5);
    return { of: { p }, f: (x) => abs(x - c) ** p * exp(-((x - c) ** 2)), limits: LINE, truth: gamma((p + 1) / 2) };
  }),
  "log|x² − k|": (draw) => {
    const [k, b] = [draw.integer(1, 8), draw.real(3, 6)];
    const c = sqrt(k);
    const closed = sum((b - c) * log(b - c), (b + c) * log(b + c), -2 * b);
    return { of: { k }, f: (x) => log(abs(x * x - k)), limits: [0, b], ...closed };
  },
  "1/√|x − c| + log|x − d|": (draw) => {
    const [c, d] = [draw.real(0, 1), draw.real(0, 1)];
    const closed = sum(2 * sqrt(c), 2 * sqrt(1 - c), d * log(d), (1 - d) * log(1 - d), -1);
    return { of: { c, d }, f: (x) => 1 / sqrt(abs(x - c)) + log(abs(x - d)), limits: [0, 1], ...closed };
  },
};

const ARRAYS = {
  "e^((ib − a)x)": paired((a, b) => ({
    f: (x) => [exp(-a * x) * cos(b * x), exp(-a * x) * sin(b * x)],
    truth: [a / (a * a + b * b), b / (a * a + b * b)],
  })),
  "e^(iax)/√x": paired((a) => ({
    f: (x) => [cos(a * x) / sqrt(x), sin(a * x) / sqrt(x)],
    truth: [sqrt(PI / (2 * a)), sqrt(PI / (2 * a))],
  })),
  "powers of x": (draw) => {
    const powers = Array.from({ length: draw.integer(1, 6) }, () => draw.step(-0.9, 5));
    return {
      of: { powers },
      f: (x) => powers.map((p) => x ** p),
      limits: [0, 1],
      truth: powers.map((p) => 1 / (p + 1)),
    };
  },
  "0, a peak, a tail that oscillates": paired((a, b) => ({
    f: (x) => [0, exp(-b * x * x), sin(a * x) / x],
    truth: [0, sqrt(PI / b) / 2, PI / 2],
  })),
  "two decays, with a kernel": paired((a, b, draw) => {
    const frequency = draw.size(0.1, 1e8);
    const truth = [a, b].map((c) => 1 / Math.hypot(c, frequency));
    return { f: (x) => [exp(-a * x), exp(-b * x)], options: { kernel: besselJ(0), frequency }, truth, smooth: true };
  }),
  "1 and 1/√|x − c|": around((c, left, right) => ({
    f: (x) => [1, 1 / sqrt(abs(x - c))],
    truth: [left + right, 2 * (sqrt(left) + sqrt(right))],
  })),
};

const OSCILLATING_F = {
  "J(ax)/x^λ, J": (draw) => {
    const { first, second, ...rest } = weberSchafheitlin(draw);
    const { a, b, lambda } = rest.of;
    return { ...rest, f: (x) => first(a * x) / x ** lambda, options: { kernel: second, frequency: b } };
  },
  "cos ax·e^(−x), cos": paired((a, _, draw) => {
    const w = draw.size(0.1, 1e4);
    const closed = sum(0.5 / (1 + (w - a) ** 2), 0.5 / (1 + (w + a) ** 2));
    return { f: (x) => cos(a * x) * exp(-x), options: { kernel: "cos", frequency: w }, ...closed, smooth: true };
  }),
  "cos ax·e^(−x²), cos": paired((a, _, draw) => {
    const w = draw.size(0.1, 1e4);
    const closed = sum(decayed(sqrt(PI) / 4, (w - a) ** 2 / 4), decayed(sqrt(PI) / 4, (w + a) ** 2 / 4));
    return { f: (x) => cos(a * x) * exp(-x * x), options: { kernel: "cos", frequency: w }, ...closed, smooth: true };
  }),
};

/** Each kind with its share of the draws. */
export const CONVERGENT = [
  ["Weber–Schafheitlin", 3, WEBER_SCHAFHEITLIN],
  ["Fourier, no hint", 2, withNoHint(FOURIER)],
  ["Hankel and Airy, no hint", 2, withNoHint({ ...HANKEL, ...AIRY })],
  ["Chirps", 1, CHIRPS],
  ["Mixed tails", 2, MIXED_TAILS],
  ["Fourier, kernel", 3, withKernel(FOURIER)],
  ["Hankel, kernel", 3, withKernel(HANKEL)],
  ["Airy, kernel", 1, withKernel(AIRY)],
  ["Finite range, kernel", 3, withKernel(FINITE)],
  ["Oscillating f, kernel", 1, OSCILLATING_F],
  ["Principal values", 1, PRINCIPAL_VALUES],
  ["Inner singularities", 2, INNER_SINGULARITIES],
  ["Arrays", 1, ARRAYS],
];

/** A form with a frequency a, a size b and an exponent p ≥ 0, which diverges only just at p = 0. */
const growing = (make) =>
  paired((a, b, draw) => {
    const p = draw.pick(0, draw.step(0, 0.1), draw.step(0, 1));
    const { of, ...rest } = make(a, b, p, draw);
    return { of: { p, ...of }, ...rest };
  });
const [J0, J1] = [besselJ(0), besselJ(1)];
const anyFrequency = (kernel, draw) => ({ kernel, frequency: draw.size(0.1, 1e6) });

export const DIVERGENT = {
  "x^p·sin(ax + b)": growing((a, b, p) => ({ f: (x) => x ** p * sin(a * x + b) })),
  "x^(p+1/2)·J₀(ax)": growing((a, _, p) => ({ f: (x) => x ** (p + 0.5) * J0(a * x) })),
  "(1 + b/(1 + x))·sin ax": growing((a, b) => ({ f: (x) => (1 + b / (1 + x)) * sin(a * x) })),
  "sin ax/x + cos bx/1000": growing((a, b) => ({ f: (x) => sin(a * x) / x + cos(b * x) / 1000 })),
  "sin ax/x + b/(1000(1 + x))": growing((a, b) => ({ f: (x) => sin(a * x) / x + b / (1000 * (1 + x)) })),
  "x^(p−1)·sin²ax": growing((a, _, p) => ({ f: (x) => x ** (p - 1) * sin(a * x) ** 2 })),
  "x^p·J₁(ax)²": growing((a, _, p) => ({ f: (x) => x ** p * J1(a * x) ** 2 })),
  "x^(1+p)·J₀(ax)·J₁(bx)": growing((a, b, p) => ({ f: (x) => x ** (1 + p) * J0(a * x) * J1(b * x) })),
  "x^(1+p)·sin ax²": growing((a, _, p) => ({ f: (x) => x ** (1 + p) * sin(a * x * x) })),
  "sin(a·log x)/x": growing((a) => ({ f: (x) => sin(a * log(x)) / x, limits: [1, Infinity] })),
  "cos ax/x^(1+p)": growing((a, _, p) => ({ f: (x) => cos(a * x) / x ** (1 + p) })),
  "|x − a|^−(1+p)": growing((a, b, p) => ({ f: (x) => abs(x - a) ** -(1 + p), limits: [0, a + b] })),
  "1/(x − a)": growing((a, b) => ({ f: (x) => 1 / (x - a), limits: [0, a + b] })),
  "x^p, sin": growing((_, __, p, draw) => ({ f: (x) => x ** p, options: anyFrequency("sin", draw) })),
  "1 + b/(1 + x), cos": growing((_, b, __, draw) => ({
    f: (x) => 1 + b / (1 + x),
    options: anyFrequency("cos", draw),
  })),
  "x^(p+1/2), J₁": growing((_, __, p, draw) => ({ f: (x) => x ** (p + 0.5), options: anyFrequency(J1, draw) })),
  "x^−(1+p), cos": growing((_, b, p, draw) => ({
    f: (x) => x ** -(1 + p),
    limits: [0, b],
    options: anyFrequency("cos", draw),
  })),
  "e^(−x), Y of order 1 + p": growing((_, __, p, draw) => ({
    f: (x) => exp(-x),
    options: anyFrequency(besselY(1 + p), draw),
  })),
  "sin ax/(1 + x), sin in resonance": growing((a) => ({
    f: (x) => sin(a * x) / (1 + x),
    options: { kernel: "sin", frequency: a },
  })),
  "x^p, with a pole": growing((pole, _, p) => ({ f: (x) => x ** p, options: { pole } })),
  "sign(x − a), with a pole": growing((pole, b) => ({
    f: (x) => Math.sign(x - pole),
    limits: [0, pole + b],
    options: { pole },
  })),
  "e^(−x) and x^p·cos ax": growing((a, _, p) => ({ f: (x) => [exp(-x), x ** p * cos(a * x)] })),
};
