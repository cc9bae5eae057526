"""Writes long-digits.jsonl: zeros and rules to 520 digits, by mpmath alone. Run: python3 long-digits.py > long-digits.jsonl"""
import json

from mpmath import mp, mpf

mp.dps = 560
third, tenth = mpf(1) / 3, mpf(1) / 10


def write(**row):
    print(json.dumps({key: mp.nstr(v, 520, strip_zeros=False) if isinstance(v, mpf) else v for key, v in row.items()}))


def root(f, guess):
    return mp.findroot(f, (mpf(guess), mpf(guess) * (1 + mpf("1e-9"))), verify=False, maxsteps=40)


write(f="besselJ", args=["1/3"], k=3, x=mp.besseljzero(third, 3))
write(f="besselJ", args=[0.1], k=1, x=mp.besseljzero(mpf(0.1), 1))
write(f="besselJ", args=["2.5"], k=2, derivative=True, x=mp.besseljzero(2.5, 2, derivative=1))
write(f="besselJ", args=["0.1"], k=5000, x=root(lambda x: mp.besselj(tenth, x), (5000 - 0.2) * mp.pi))
write(f="besselY", args=["0.1"], k=1, x=mp.besselyzero(tenth, 1))
write(f="airyAi", args=[], k=4, x=mp.airyaizero(4))
write(f="coulombF", args=["0.1", "-1/3"], k=1, x=root(lambda x: mp.coulombf(tenth, -third, x), 2.5))
write(f="kummerM", args=["-2.1", "1/3"], k=3, x=root(lambda x: mp.hyp1f1(-2 - tenth, third, x), 9.5))
for rule, args, kind, parameters in [
    ("gaussLegendre", [6], "legendre", {}),
    ("gaussHermite", [5], "hermite", {}),
    ("gaussLaguerre", [5, "1/3"], "glaguerre", {"alpha": third}),
    ("gaussJacobi", [5, "0.1", "-1/3"], "jacobi", {"alpha": tenth, "beta": -third}),
]:
    nodes, weights = mp.gauss_quadrature(args[0], kind, **parameters)
    x, w = sorted(zip(nodes, weights))[-1]
    write(rule=rule, args=args, i=args[0] - 1, x=x, w=w)
