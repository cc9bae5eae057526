"""truths.py JOB X... prints the job's function at each x to 30 digits, by mpmath."""
import sys

import mpmath

mpmath.mp.dps = 50


def legendre(n, x, bits=200):
    """Bonnet's recurrence in fixed point, as mpmath's series is slow at a high degree."""
    t, before, last = int(mpmath.ldexp(x, bits)), 0, 1 << bits
    for k in range(n):
        before, last = last, (((2 * k + 1) * t * last >> bits) - k * before) // (k + 1)
    return mpmath.ldexp(last, -bits)


f = {
    "J0": lambda x: mpmath.besselj(0, x),
    "J2.3": lambda x: mpmath.besselj(2.3, x),
    "J50.3": lambda x: mpmath.besselj(50.3, x),
    "K0": lambda x: mpmath.besselk(0, x),
    "K2.3": lambda x: mpmath.besselk(2.3, x),
    "Ai": mpmath.airyai,
    "F": lambda x: mpmath.coulombf(2, 5, x),
    "P10000": lambda x: legendre(10000, x),
    "M": lambda x: mpmath.hyp1f1(0.5, 1.5, x),
    "orders": lambda x: mpmath.besselj(3, x),
}[sys.argv[1]]

for x in sys.argv[2:]:
    print(mpmath.nstr(f(mpmath.mpf(float(x))), 30, min_fixed=1, max_fixed=0))
