"""Writes functions.jsonl: every function of a formula at small, large and awkward arguments, by mpmath at 1200 digits.

A row holds a function's name and a list of [arguments, value]. The arguments stand for exact doubles, and the value has
20 digits, or is null where it is not real. In the rows marked "decimal", the arguments are exact decimals and the value
has 90 digits. Run: python3 functions.py > functions.jsonl
"""
import json

from mpmath import mp, mpf

mp.dps = 1200


def root(x, n):
    return -root(-x, n) if x < 0 and abs(n) % 2 == 1 else x ** (1 / mpf(n))


SIZES = [1e-310, 1e-200, 1e-17, 1e-9, 0.3, 1 - 2**-53, 1 + 2**-52, 1.5707963267948966, 2.5, 19.5, 50.5, 709.5, 730, 1e22, 1e300]
ANYWHERE = [[sign * x] for x in SIZES for sign in (1, -1)]
GAMMA = ANYWHERE + [[x] for x in (1, 2, 1.0009, 0.999, 2 - 2**-52, 2.0009, 2.001, 23, 85.5, 170, 171.5, -0.5, -3 + 1e-12, -170.5)]
GAMMA = [[x] for [x] in GAMMA if x > 0 or x != int(x)]
PAIRS = [[a, b] for a in (1e-300, -8, 0.3, 1 + 2**-52, 1000, 1e300) for b in (1e-200, -3, 0.7, 2, 3, 10, 1e200)]

SAME_NAME = "exp log log10 sqrt sin cos tan sec csc cot asin acos atan sinh cosh tanh sech csch coth asinh acosh atanh"
ELEMENTARY = {name: getattr(mp, name) for name in SAME_NAME.split()}
ELEMENTARY.update(log2=lambda x: mp.log(x, 2), cbrt=lambda x: root(x, 3), abs=abs)
OTHERS = {name: getattr(mp, name) for name in "expm1 log1p sign floor ceil".split()}
OTHERS.update(round=lambda x: mp.sign(x) * mp.floor(abs(x) + 0.5), erf=lambda x: mp.erf(max(-100, min(x, 100))))
GAMMAS = dict(gamma=mp.gamma, factorial=mp.factorial, lgamma=lambda x: mp.loggamma(x).real)
ELEMENTARY_PAIRS = dict(log=mp.log, pow=mp.power, atan2=mp.atan2)
OTHER_PAIRS = dict(nthRoot=root, hypot=mp.hypot, min=min, max=max, mod=lambda a, b: a - b * mp.floor(a / b))


def text(value, digits):
    if mp.im(value) != 0:
        return None
    if value != 0 and abs(mp.mag(value)) > 1e4:
        return "0" if abs(value) < 1 else "Infinity" if value > 0 else "-Infinity"
    return mp.nstr(mp.re(value), digits)


def write(functions, arguments, digits=20, **marks):
    for name, f in functions.items():
        cases = [[args, text(f(*map(mpf, args)), digits)] for args in arguments]
        print(json.dumps(dict(f=name, **marks, cases=cases), separators=(",", ":")))


write({**ELEMENTARY, **OTHERS}, ANYWHERE)
write(dict(erfc=lambda x: mp.erfc(max(-100, min(x, 100)))), ANYWHERE + [[x] for x in (1.7, 2 - 2**-52, 2, 5.9, -5.9, 26.5, 27.2)])
write(GAMMAS, GAMMA)
write({**ELEMENTARY_PAIRS, **OTHER_PAIRS}, PAIRS)
DECIMALS = ["1e-200", "-0.3", "0.999999999999999", "1.57079632679489661923", "-700", "1e22"]
write(ELEMENTARY, [[x] for x in DECIMALS], 90, decimal=True)
write(ELEMENTARY_PAIRS, [["0.3", "1e-200"], ["1e200", "0.7"], ["-8", "3"], ["1e-20", "-3"]], 90, decimal=True)
