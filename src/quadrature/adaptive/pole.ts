// Cauchy's principal value of ∫ f(x)/(x − pole) dx, as an ordinary integral. Next to the pole, the values on one side are
// added to those on the other, where the singular parts cancel.

/** The integrand, and the break points that it adds to the given ones. */
export function overPole(
  f: (x: number) => number,
  pole: number,
  breaks: readonly number[],
): { f: (x: number) => number; points: number[] } {
  const plain = (x: number): number => f(x) / (x - pole);
  if (pole < breaks[0] || pole > breaks[breaks.length - 1]) return { f: plain, points: [] };
  // Half the way to the nearest other break point, at which f may be singular.
  const room = breaks.reduce(
    (least, x) => (x === pole ? least : Math.min(least, Math.abs(x - pole))),
    Math.max(2, Math.abs(pole)),
  );
  // The images lie towards 0, where doubles are at least as dense, so they are exact.
  const outward = pole < 0 ? -1 : 1;
  const edge = pole + (outward * room) / 2;
  const image = pole - (edge - pole);
  return {
    f(x) {
      if (outward * (x - edge) >= 0 || outward * (x - image) <= 0) return plain(x);
      return outward * (x - pole) < 0 ? 0 : (f(x) - f(pole - (x - pole))) / (x - pole);
    },
    points: [image, pole, edge],
  };
}
