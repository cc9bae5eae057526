// The modes of an ideal drum. Mode (m, k) has m nodal diameters and k nodal circles, the rim among them, and its
// frequency is proportional to zero number k of J_m.
import { besselJ, nthZero, zerosOf } from "zerowalk";

const fundamental = 100; // Hz
const highest = 350; // Hz
const hertzPerUnit = fundamental / nthZero(besselJ(0), 1);
const limit = highest / hertzPerUnit;

const modes = [];
// J_m has no positive zero below m, so higher orders add nothing.
for (let m = 0; m < limit; m++) {
  zerosOf(besselJ(m), [0, limit]).forEach((zero, i) => modes.push({ m, k: i + 1, frequency: zero * hertzPerUnit }));
}
modes.sort((a, b) => a.frequency - b.frequency);

console.log(`A drum tuned to ${fundamental} Hz has ${modes.length} mode frequencies up to ${highest} Hz:`);
for (const { m, k, frequency } of modes) console.log(`  (${m}, ${k})  ${frequency.toFixed(2)} Hz`);
