// I_(−ν) = I_ν + (2/π)·sin(νπ)·K_ν (DLMF 10.27.2) at any precision. Its own power series cancels more as ν grows.
import type { Equation, State } from "../../ode-pairs/equation";
import { gamma, pi, pow, sinCos } from "../arithmetic/elementary";
import { difference, type Float, ONE, round, scale, signed, sum, toFixed, toNumber, ZERO } from "../arithmetic/float";
import type { Precision } from "../arithmetic/precision";
import { carry } from "./carry";
import { startInBarrier } from "./recessive";

/** The state of √x·I_(−ν), divided by √x·I_ν, for ν > 0. */
export function negativeOrderState(precision: Precision, equation: Equation<Float>, nu: Float, x: Float): State<Float> {
  const { add, sub, mul, div } = precision;
  const { value, rate } = seriesOfI(precision, nu, x);
  const K = carry(precision, equation, startInBarrier(precision, equation, x, 1) as State<Float>, x);
  const rateOfK = div(K.slope, K.u);
  // The Wronskian x·(I′K − IK′) = 1 gives K/I from the two logarithmic derivatives (DLMF 10.28.2).
  const ratio = div(ONE, mul(mul(x, mul(value, value)), sub(rate, rateOfK)));
  const whole = round(nu);
  const { sin } = sinCos(precision, mul(difference(nu, whole), pi(precision)));
  const part = mul(ratio, div(scale(signed(sin, toFixed(whole, 0) % 2n ? -1 : 1), 1), pi(precision)));
  return { x, u: add(ONE, part), slope: add(rate, mul(part, rateOfK)) };
}

/** I_ν = Σ (x/2)^(ν+2k)/(k!·Γ(ν + k + 1)) (DLMF 10.25.2), and the logarithmic derivative of √x·I_ν. */
function seriesOfI(precision: Precision, nu: Float, x: Float): { value: Float; rate: Float } {
  const { bits, from, add, mul, div } = precision;
  // At d terms before the largest, they are smaller by e^(−d²/2·peak) at least. So only about √peak of them count.
  const peak = (Math.hypot(toNumber(nu), toNumber(x)) - toNumber(nu)) / 2;
  let k = Math.max(0, Math.floor(peak - 1 - Math.sqrt(2 * peak * bits * Math.LN2)));
  const gammas = mul(gamma(precision, from(k + 1)), gamma(precision, sum(nu, from(k + 1))));
  let term = div(pow(precision, scale(x, -1), sum(nu, from(2 * k))), gammas);
  let [value, moment] = [ZERO, ZERO];
  for (const square = scale(mul(x, x), -2); term.log2 > value.log2 - bits; k++) {
    value = add(value, term);
    moment = add(moment, mul(term, add(nu, from(2 * k + 0.5))));
    term = div(mul(term, square), mul(from(k + 1), add(nu, from(k + 1))));
  }
  return { value, rate: div(moment, mul(value, x)) };
}
