"""Writes aliases.jsonl: what SciPy, NumPy and mpmath return under the names that the catalogue gives for them.

A row has the function's own arguments, and its value, its first zero, or its nodes and weights in ascending order.
"""
import json

import mpmath
import numpy as np
from numpy.polynomial import chebyshev, hermite, laguerre, legendre
from scipy import special

X = 0.37
SCIPY_VALUES = {
    (): "j0 j1 y0 y1 i0 i1 k0 k1 i0e i1e k0e k1e",
    (3,): "jn yn kn spherical_jn spherical_yn eval_legendre eval_laguerre eval_hermite eval_chebyt eval_chebyu",
    (1.5,): "jv yv jvp yvp iv kv ivp kvp ive kve",
    (5, 1.5): "hyp1f1 eval_gegenbauer eval_genlaguerre",
    (3, 6): "lpmv",
    (5, 1, 2): "eval_jacobi",
}
MPMATH_VALUES = {
    (): "airyai airybi",
    (3,): "besselj bessely besseli besselk legendre hermite chebyt chebyu",
    (2, 5): "coulombf coulombg hyp1f1 gegenbauer laguerre",
    (6, 3): "legenp",
    (5, 1, 2): "jacobi",
}
SCIPY_ZEROS = {(): "ai_zeros bi_zeros", (2,): "jn_zeros jnp_zeros yn_zeros ynp_zeros"}
MPMATH_ZEROS = {(): "airyaizero airybizero", (2,): "besseljzero besselyzero"}
RULES = {
    (3,): "roots_legendre roots_chebyt roots_chebyu roots_laguerre roots_hermite leggauss chebgauss laggauss hermgauss",
    (3, 0.5): "roots_genlaguerre",
    (3, 1, 2): "roots_jacobi",
}


def write(library, modules, table, result):
    for args, names in table.items():
        for name in names.split():
            f = next(getattr(module, name) for module in modules if hasattr(module, name))
            print(json.dumps({"library": library, "name": name, "args": args, **result(f, args)}), file=out)


def value(f, args):
    return {"x": X, "value": float(f(*args, X))}


def zero(f, args):
    return {"zero": float(np.ravel(f(*args, 1))[0])}


def rule(f, args):
    nodes, weights = zip(*sorted(zip(*f(*args))))
    return {"nodes": nodes, "weights": weights}


with open(__file__.replace(".py", ".jsonl"), "w") as out:
    write("scipy", [special], SCIPY_VALUES, value)
    write("mpmath", [mpmath], MPMATH_VALUES, value)
    write("scipy", [special], SCIPY_ZEROS, zero)
    write("mpmath", [mpmath], MPMATH_ZEROS, zero)
    write("scipy", [special, chebyshev, hermite, laguerre, legendre], RULES, rule)
