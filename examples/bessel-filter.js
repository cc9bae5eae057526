// A Bessel low-pass filter, whose delay is as flat as its order allows. With a delay of 1 at zero frequency, the poles
// of order n are the zeros of K of order n + ½. Each conjugate pair is one second-order stage of the circuit.
import { besselK, complexZerosOf, findRoot } from "zerowalk";

const order = 4;
const cutoff = 1000; // Hz, where half of the power passes

const poles = complexZerosOf(besselK(order + 0.5));
const power = (omega) =>
  poles.reduce((gain, { re, im }) => (gain * (re * re + im * im)) / (re * re + (omega - im) ** 2), 1);
const halfPower = findRoot((omega) => power(omega) - 0.5, [0, 2 * order]).root;

const delay = halfPower / (2 * Math.PI * cutoff);
console.log(`A Bessel filter of order ${order}, 3 dB down at ${cutoff} Hz, delays by ${(delay * 1e6).toFixed(1)} µs:`);
for (const { re, im } of poles.filter((pole) => pole.im >= 0)) {
  const size = Math.hypot(re, im);
  const shape = im === 0 ? "first order" : `Q = ${(size / (-2 * re)).toFixed(4)}`;
  console.log(`  a stage at ${((cutoff * size) / halfPower).toFixed(1)} Hz, ${shape}`);
}
