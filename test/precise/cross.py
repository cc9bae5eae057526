"""Rewrites the rows of cross.jsonl, which it is given: each zero to 120 digits, by mpmath's own Bessel functions.

Each is sought next to the row's x, so this checks the digits and not the numbering.
"""
import json
import sys
from fractions import Fraction

import mpmath as mp

mp.mp.dps = 260


def exact(text):
    value = Fraction(text)
    return mp.mpf(value.numerator) / value.denominator


def cross(name, order, ratio, walls):
    shift = mp.mpf(name == "sphericalCross") / 2
    nu, ratio = exact(order) + shift, exact(ratio)

    def wall(kind, outward, C, z):
        if kind == "dirichlet":
            return C(nu, z)
        h = 0 if kind == "neumann" else exact(kind)
        return outward * (z * C(nu, z, 1) - shift * C(nu, z)) + h * C(nu, z)

    def f(x):
        J, Y = (wall(walls["inner"], -1, C, x) for C in (mp.besselj, mp.bessely))
        return J * wall(walls["outer"], 1, mp.bessely, ratio * x) - Y * wall(walls["outer"], 1, mp.besselj, ratio * x)

    return f


for line in open(sys.argv[1]):
    row = json.loads(line)
    start = mp.mpf(row["x"])
    x = mp.findroot(cross(row["f"], *row["args"]), (start, start * (1 + mp.mpf("1e-20"))), verify=False, tol=1e-140)
    print(json.dumps({**row, "x": mp.nstr(x, 120, strip_zeros=False)}), flush=True)
