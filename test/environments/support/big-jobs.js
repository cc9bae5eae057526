/** Jobs that make the longest BigInts, by name. */
export function bigJobs(core, precise) {
  return {
    "a Kronrod rule": () => precise.gaussKronrod(1000, { digits: 200 }),
    "a leap to a far zero": () => precise.nthZero(precise.besselJ("1/3"), 1e6, { digits: 250 }),
    "a rule with tiny weights": () => precise.gaussLaguerre(300, "1e-300", { digits: 5 }),
    "weights beyond 2^(2^20)": () => precise.gaussLaguerre(3, 1e6, { digits: 20 }),
    "a parameter with long terms": () => precise.nthZero(precise.kummerM("-2.5", "1e9999/1e9999"), 1, { digits: 1000 }),
    "Kummer's series": () => core.kummerM(-1e8 + 0.5, 1e-100)(0.25),
  };
}
