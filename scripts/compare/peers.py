"""peers.py JOB COUNT [A [B]] prints the least time of one SciPy call in seconds, and then the call's results."""
import sys
import time

import numpy
from scipy import special

name, n, *parameters = sys.argv[1], int(sys.argv[2]), *map(float, sys.argv[3:])
job = {
    "besselJ": lambda: special.jn_zeros(int(parameters[0]), n),
    "airyAi": lambda: special.ai_zeros(n)[0],
    "gaussLegendre": lambda: special.roots_legendre(n),
    "gaussHermite": lambda: special.roots_hermite(n),
    "gaussJacobi": lambda: special.roots_jacobi(n, *parameters),
    "gaussLaguerre": lambda: special.roots_genlaguerre(n, *parameters),
}[name]

least, end = float("inf"), time.perf_counter() + 0.5
while (start := time.perf_counter()) < end:
    results = job()
    least = min(least, time.perf_counter() - start)
print(least, *map(float, numpy.ravel(results)), sep="\n")
