// Integrals of f(x)·kernel(ωx) with closed forms. Each takes the draws and ω, and gives
// { of: its parameters, f, kernel, limits ([0, ∞) if left out), truth, scale (|truth| if left out), smooth }.
// `smooth` says that f is smooth on the closed range. A closed form that is not finite at ω = 0 is not drawn there.
import { airyAi, airyBi, besselJ, besselK, besselY, sphericalJ } from "zerowalk";
import { besselTerm, cosPi, decayed, gamma, phase, sinPi, sum } from "./tools.js";

const { abs, asinh, atan2, cos, cosh, exp, expm1, hypot, log, log1p, PI, sin, sqrt } = Math;
const EULER = 0.5772156649015329;
const LINE = [-Infinity, Infinity];
const smooth = true;
const [Ai, Bi] = [airyAi(), airyBi()];

/** ∫₀^∞ x^μ·J_ν(ωx) dx. */
const besselMoment = (mu, nu, w) => (2 ** mu * gamma((nu + mu + 1) / 2)) / gamma((nu - mu + 1) / 2) / w ** (mu + 1);
const k0 = (z) => ({ truth: z > 0 ? besselK(0)(z) : NaN, scale: z > 0 ? besselK(0)(z) * (1 + z / 4) : NaN });
const positive = (w) => (w > 0 ? 1 : NaN);

/** A transform with one parameter a, the scale of x. */
const scaled = (make) => (draw, w) => {
  const a = draw.size(0.1, 10);
  const { of, ...rest } = make(a, w, draw);
  return { of: { a, ...of }, ...rest };
};

export const FOURIER = {
  "x^(s−1)": (draw, w) => {
    const kernel = draw.pick("sin", "cos");
    const s = draw.step(kernel === "sin" ? -0.9 : 0.1, 0.9) || 0.5;
    const truth = (gamma(s) * (kernel === "sin" ? sinPi : cosPi)(s / 2) * positive(w)) / w ** s;
    return { of: { s }, f: (x) => x ** (s - 1), kernel, truth };
  },
  "e^(−ax)": scaled((a, w, draw) => {
    const kernel = draw.pick("sin", "cos");
    return { f: (x) => exp(-a * x), kernel, truth: (kernel === "sin" ? w : a) / (a * a + w * w), smooth };
  }),
  "x^(s−1)·e^(−ax)": scaled((a, w, draw) => {
    const [s, kernel] = [draw.step(0.1, 4), draw.pick("sin", "cos")];
    const [height, angle] = [gamma(s) / hypot(a, w) ** s, s * atan2(w, a)];
    const truth = height * (kernel === "sin" ? sin : cos)(angle);
    return { of: { s }, f: (x) => x ** (s - 1) * exp(-a * x), kernel, truth, scale: abs(truth) + height * angle };
  }),
  "1/(a² + x²)": scaled((a, w) => ({
    f: (x) => 1 / (a * a + x * x),
    kernel: "cos",
    ...decayed(PI / (2 * a), a * w),
    smooth,
  })),
  "x/(a² + x²)": scaled((a, w) => ({
    f: (x) => x / (a * a + x * x),
    kernel: "sin",
    ...decayed((PI / 2) * positive(w), a * w),
    smooth,
  })),
  "1/√(a² + x²)": scaled((a, w) => ({ f: (x) => 1 / hypot(a, x), kernel: "cos", ...k0(a * w), smooth })),
  "e^(−ax²)": scaled((a, w) => ({
    f: (x) => exp(-a * x * x),
    kernel: "cos",
    limits: LINE,
    ...decayed(sqrt(PI / a), (w * w) / (4 * a)),
    smooth,
  })),
  "sech ax": scaled((a, w) => {
    const z = (PI * w) / (2 * a);
    return { f: (x) => 1 / cosh(a * x), kernel: "cos", ...decayed(PI / a / (1 + exp(-2 * z)), z), smooth };
  }),
  "e^(−ax)/x": scaled((a, w) => ({ f: (x) => exp(-a * x) / x, kernel: "sin", truth: atan2(w, a) })),
  "log(1 + a²/x²)": scaled((a, w) => ({
    f: (x) => log1p((a / x) ** 2),
    kernel: "cos",
    truth: (-PI * expm1(-a * w)) / w,
  })),
  "log x/x": (_, w) => ({ f: (x) => log(x) / x, kernel: "sin", ...sum((-PI / 2) * EULER, (-PI / 2) * log(w)) }),
  "1/(a² + (x − c)²)": scaled((a, w, draw) => {
    const [c, kernel] = [draw.real(-10, 10), draw.pick("sin", "cos")];
    const { truth, scale } = decayed(PI / a, a * w);
    const turn = phase(w, c)[kernel === "sin" ? 1 : 0];
    return {
      of: { c },
      f: (x) => 1 / (a * a + (x - c) ** 2),
      kernel,
      limits: LINE,
      truth: truth * turn,
      scale,
      smooth,
    };
  }),
};

export const HANKEL = {
  "x^μ, J": (draw, w) => {
    const nu = draw.order(10);
    const mu = draw.pick(0, draw.step(Math.max(-3, -nu - 0.9), 0.4));
    return {
      of: { mu, nu },
      f: (x) => x ** mu,
      kernel: besselJ(nu),
      truth: besselMoment(mu, nu, w) * positive(w),
      smooth: mu === 0,
    };
  },
  "x^μ, Y": (draw, w) => {
    const nu = draw.pick(0, draw.step(0, 1.2));
    const mu = draw.step(nu - 0.85, 0.4);
    const height = (2 ** mu * gamma((mu + nu + 1) / 2) * gamma((mu - nu + 1) / 2)) / PI / w ** (mu + 1);
    return { of: { mu, nu }, f: (x) => x ** mu, kernel: besselY(nu), truth: height * sinPi((mu - nu) / 2) };
  },
  "x^μ, j": (draw, w) => {
    const [n, mu] = [draw.integer(0, 8), draw.step(-0.9, 0.9)];
    const truth = sqrt(PI / (2 * w)) * besselMoment(mu - 0.5, n + 0.5, w);
    return { of: { mu, n }, f: (x) => x ** mu, kernel: sphericalJ(n), truth };
  },
  "e^(−ax), J": scaled((a, w, draw) => {
    const [nu, r] = [draw.order(draw.pick(2, 30)), hypot(a, w)];
    const truth = (w / (r + a)) ** nu / r;
    return { of: { nu }, f: (x) => exp(-a * x), kernel: besselJ(nu), truth, scale: truth * (1 + nu / 4), smooth };
  }),
  "e^(−ax), Y₀": scaled((a, w) => ({
    f: (x) => exp(-a * x),
    kernel: besselY(0),
    truth: ((-2 / PI) * asinh(a / w)) / hypot(a, w),
    smooth,
  })),
  "x^(n+1)·e^(−ax), j": scaled((a, w, draw) => {
    const n = draw.integer(0, 4);
    const truth = (gamma(n + 1) * (2 * w) ** n) / (a * a + w * w) ** (n + 1);
    return { of: { n }, f: (x) => x ** (n + 1) * exp(-a * x), kernel: sphericalJ(n), truth, smooth };
  }),
  "x^(ν+1)·e^(−ax²), J": scaled((a, w, draw) => {
    const nu = draw.order(4);
    const closed = decayed(w ** nu / (2 * a) ** (nu + 1), (w * w) / (4 * a));
    return {
      of: { nu },
      f: (x) => x ** (nu + 1) * exp(-a * x * x),
      kernel: besselJ(nu),
      ...closed,
      smooth: nu % 1 === 0,
    };
  }),
  "x/(a² + x²), J₀": scaled((a, w) => ({ f: (x) => x / (a * a + x * x), kernel: besselJ(0), ...k0(a * w), smooth })),
  "x/√(a² + x²), J₀": scaled((a, w) => ({
    f: (x) => x / hypot(a, x),
    kernel: besselJ(0),
    ...decayed(1 / w, a * w),
    smooth,
  })),
  "x/(a² + x²)^(3/2), J₀": scaled((a, w) => ({
    f: (x) => x / hypot(a, x) ** 3,
    kernel: besselJ(0),
    ...decayed(1 / a, a * w),
    smooth,
  })),
};

/** ∫ e^(−z²/4t)·Ai(z) dz = √(4πt)·e^ζ·Ai(t²), where ζ = 2t³/3. */
function blurredAi(t) {
  if (t === 0) return NaN;
  const zeta = (2 * t ** 3) / 3;
  return zeta > 1e8 ? 1 - 5 / (72 * zeta) : sqrt((4 * t ** 3) / (3 * PI)) * besselK(1 / 3, { scaled: true })(zeta);
}

export const AIRY = {
  "|x|^(s−1)": (draw, w) => {
    // s = 3t − 2 keeps the arguments of Γ exact.
    const t = draw.pick(1, draw.step(0.72, 1.15));
    const s = 3 * t - 2;
    const [side, kernel, limits, factor] = draw.pick(
      ["Ai, right", Ai, [0, Infinity], 1],
      ["Ai, left", Ai, [-Infinity, 0], 2 * cosPi(t - 1)],
      ["Bi, left", Bi, [-Infinity, 0], 2 * sinPi(1 - t)],
    );
    const truth = (factor * gamma(s)) / (3 ** t * gamma(t) * w ** s);
    return { of: { s, side }, f: (x) => abs(x) ** (s - 1), kernel, limits, truth, smooth: s === 1 };
  },
  "e^(−ax²), Ai": scaled((a, w) => ({
    f: (x) => exp(-a * x * x),
    kernel: Ai,
    limits: LINE,
    truth: blurredAi((w * w) / (4 * a)) / w,
    smooth,
  })),
  "a Gaussian as narrow as a swing, Ai": (draw, w) => {
    const t = draw.step(0.1, 2);
    const f = (x) => exp(-((w * x) ** 2) / (4 * t));
    return { of: { t }, f, kernel: Ai, limits: LINE, truth: blurredAi(t) / w, smooth };
  },
};

export const FINITE = {
  "e^(cx)": (draw, w) => {
    const [a, c, kernel] = [draw.pick(0, draw.real(-3, 3)), draw.step(-3, 3) || 1, draw.pick("sin", "cos")];
    const b = a + draw.size(0.1, 10);
    const end = (x, sign) => {
      const [[co, si], height] = [phase(w, x), (sign * exp(c * x)) / (c * c + w * w)];
      const terms = kernel === "cos" ? sum(height * c * co, height * w * si) : sum(height * c * si, -height * w * co);
      return { truth: terms.truth, scale: terms.scale * (1 + abs(c * x) / 8) };
    };
    return { of: { c }, f: (x) => exp(c * x), kernel, limits: [a, b], ...sum(end(b, 1), end(a, -1)), smooth };
  },
  "(b² − x²)^(ν−1/2)": (draw, w) => {
    const [nu, b] = [draw.pick(0, 1, draw.step(-0.3, 3)), draw.pick(1, draw.size(0.1, 10))];
    const closed = w > 0 ? besselTerm(sqrt(PI) * gamma(nu + 0.5) * ((2 * b) / w) ** nu, besselJ, nu, w, b) : {};
    return { of: { nu }, f: (x) => ((b - x) * (b + x)) ** (nu - 0.5), kernel: "cos", limits: [-b, b], ...closed };
  },
  "x^(ν+1)·(b² − x²)^μ, J": (draw, w) => {
    const [nu, mu, b] = [draw.order(5), draw.pick(0, 1, -0.5, draw.step(-0.8, 2)), draw.pick(1, draw.size(0.1, 10))];
    const factor = (2 ** mu * gamma(mu + 1) * b ** (nu + mu + 1)) / w ** (mu + 1);
    const closed = w > 0 ? besselTerm(factor, besselJ, nu + mu + 1, w, b) : {};
    const f = (x) => x ** (nu + 1) * ((b - x) * (b + x)) ** mu;
    return { of: { nu, mu }, f, kernel: besselJ(nu), limits: [0, b], ...closed, smooth: nu % 1 === 0 && mu % 1 === 0 };
  },
  "x^(ν+1), J or Y": (draw, w) => {
    const [nu, name, a] = [draw.order(8), draw.pick("J", "Y"), draw.size(0.1, 3)];
    const [family, b] = [name === "J" ? besselJ : besselY, a + draw.size(0.1, 10)];
    const end = (x, sign) => besselTerm((sign * x ** (nu + 1)) / w, family, nu + 1, w, x);
    const closed = w > 0 ? sum(end(b, 1), end(a, -1)) : {};
    return { of: { nu, name }, f: (x) => x ** (nu + 1), kernel: family(nu), limits: [a, b], ...closed, smooth };
  },
};
