// The guided LP modes of a weakly guiding step-index fibre. The field is J_ℓ(u·r/a) in the core and K_ℓ(w·r/a) in the
// cladding, with u² + w² = V². It is smooth at r = a where u·J_(ℓ−1)(u)/J_ℓ(u) = −w·K_(ℓ−1)(w)/K_ℓ(w).
import { besselJ, besselK, findRoot, nthZero, zerosOf } from "zerowalk";

const radius = 8; // µm
const wavelength = 1.3; // µm
const [core, cladding] = [1.458, 1.45];

const wavenumber = (2 * Math.PI) / wavelength;
const V = wavenumber * radius * Math.sqrt(core ** 2 - cladding ** 2);
const decayOf = (u) => Math.sqrt(V * V - u * u);
// The scale cancels in a ratio, and keeps K from underflowing in a thick fibre.
const K = (ell, w) => besselK(ell, { scaled: true })(w);

function modesOf(ell) {
  const mismatch = (u) => {
    const w = decayOf(u);
    return u * besselJ(ell - 1)(u) + (w && (w * K(ell - 1, w)) / K(ell, w)) * besselJ(ell)(u);
  };
  // Mode m has its u between its cut-off, which is a zero of J_(ℓ−1), and zero m of J_ℓ. LP01 has no cut-off.
  const cutOffs = [...(ell === 0 ? [0] : []), ...zerosOf(besselJ(ell - 1), [0, V])];
  return cutOffs.map((cutOff, i) => {
    const u = findRoot(mismatch, [cutOff, Math.min(V, nthZero(besselJ(ell), i + 1))]).root;
    const w = decayOf(u);
    return {
      name: `LP${ell}${i + 1}`,
      index: Math.sqrt(core ** 2 - (u / (wavenumber * radius)) ** 2),
      inCore: 1 - (u / V) ** 2 * (1 - K(ell, w) ** 2 / (K(ell - 1, w) * K(ell + 1, w))),
    };
  });
}

// The first zero of J_(ℓ−1) is beyond ℓ, so no larger ℓ is guided.
const modes = Array.from({ length: Math.ceil(V) }, (_, ell) => modesOf(ell)).flat();
console.log(`V = ${V.toFixed(4)} guides ${modes.length} modes:`);
for (const { name, index, inCore } of modes.sort((a, b) => b.index - a.index)) {
  console.log(`  ${name}  effective index ${index.toFixed(9)}, ${(100 * inCore).toFixed(3)}% of the power in the core`);
}
