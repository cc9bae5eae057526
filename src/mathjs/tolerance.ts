// Switches off mathjs's tolerance while a solver runs.
//
// mathjs's comparisons, and floor, round, mod and the like, take a and b for equal if they are, or if
// |a − b| ≤ max(relTol·max(|a|, |b|), absTol). With an absTol of NaN that bound never holds. A tiny relTol would not do:
// round refuses one below 1e-15, and eigs and zeta take theirs for the accuracy to reach. Only the property that the
// functions read is replaced, since math.config(…) would rebuild them, and tell its listeners.

type Replacement = readonly [owner: object, key: string, descriptor: PropertyDescriptor];

/** These tell a rounding error from a true value by the tolerance, as in the rank of a matrix. So they keep it. */
const TOLERANT = ["eigs", "pinv", "lsolveAll", "usolveAll", "polynomialRoot", "intersect", "solveODE"];

/**
 * Runs a function with exact comparisons. That takes microseconds to set up, so a solver does it once for all its samples.
 * @param namespaces Where JavaScript and expressions look up the instance's functions.
 */
export function withoutTolerance<Result>(
  config: { readonly absTol: number },
  namespaces: readonly object[],
  run: () => Result,
): Result {
  if (Number.isNaN(config.absTol)) return run();
  const tolerance: Replacement = [config, "absTol", descriptorOf(config, "absTol")];
  const tolerant = (owner: object, name: string): Replacement => {
    const original = descriptorOf(owner, name);
    // mathjs builds a function when it is first read.
    const get = (): unknown =>
      new Proxy((original.get?.() ?? original.value) as (...args: unknown[]) => unknown, {
        apply: (f, _, args: unknown[]) => replacing([tolerance], () => f(...args)),
      });
    return [owner, name, { get }];
  };
  const replacements: Replacement[] = [
    [config, "absTol", { get: () => NaN }],
    ...namespaces.flatMap((owner) =>
      TOLERANT.filter((name) => Object.hasOwn(owner, name)).map((name) => tolerant(owner, name)),
    ),
  ];
  return replacing(replacements, run);
}

function replacing<Result>(replacements: readonly Replacement[], run: () => Result): Result {
  const originals = replacements.map(([owner, key]): Replacement => [owner, key, descriptorOf(owner, key)]);
  try {
    for (const replacement of replacements) Object.defineProperty(...replacement);
    return run();
  } finally {
    for (const original of originals) Object.defineProperty(...original);
  }
}

function descriptorOf(owner: object, key: string): PropertyDescriptor {
  return Object.getOwnPropertyDescriptor(owner, key) as PropertyDescriptor;
}
