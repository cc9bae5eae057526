"""peers.py JOB COUNT [A [B]] prints the least time of one SciPy call in seconds, and then the call's results.

A job of values takes its points from A to B, as values.js does.
"""
import sys
import time

import numpy
from scipy import special

name, n, *parameters = sys.argv[1], int(sys.argv[2]), *map(float, sys.argv[3:])
a, b = (parameters + [0, 0])[:2]
x = a + (b - a) * (numpy.arange(n) * 7919 % n + 0.5) / n
job = {
    "besselJ": lambda: special.jn_zeros(int(parameters[0]), n),
    "airyAi": lambda: special.ai_zeros(n)[0],
    "gaussLegendre": lambda: special.roots_legendre(n),
    "gaussHermite": lambda: special.roots_hermite(n),
    "gaussJacobi": lambda: special.roots_jacobi(n, *parameters),
    "gaussLaguerre": lambda: special.roots_genlaguerre(n, *parameters),
    "J0": lambda: special.j0(x),
    "J2.3": lambda: special.jv(2.3, x),
    "J50.3": lambda: special.jv(50.3, x),
    "K0": lambda: special.k0(x),
    "K2.3": lambda: special.kv(2.3, x),
    "Ai": lambda: special.airy(x)[0],
    "P10000": lambda: special.eval_legendre(10000, x),
    "M": lambda: special.hyp1f1(0.5, 1.5, x),
    "orders": lambda: special.jv(numpy.arange(51)[:, None], x)[3],
}[name]

least, end = float("inf"), time.perf_counter() + 0.5
while (start := time.perf_counter()) < end:
    results = job()
    least = min(least, time.perf_counter() - start)
print(least, *map(float, numpy.ravel(results)), sep="\n")
