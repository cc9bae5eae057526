# Writes robin.jsonl: values of the Robin functions and their first two derivatives, from mpmath at 120 digits.
# Run it from this folder: python3 robin.py > robin.jsonl
import json

import mpmath as mp

mp.mp.dps = 120
CASES = [
    ("besselRobin", 0, 1, [1e-8, 1.2557, 50.5]),
    ("besselRobin", 0, -2, [1e-9, 1.9, 2.1]),
    ("besselRobin", 1, -1, [1e-30, 0.3, 7]),
    ("besselRobin", 2.3, -2.2999999999, [1e-7, 2.6e-5, 1e6]),
    ("besselRobin", -0.5, 0.5, [1e-12, 3]),
    ("besselRobin", -0.999999, 3, [1e-3, 1.5, 40]),
    ("besselRobin", 7, 1e15, [0.1, 11.08637, 300]),
    ("besselRobin", 300, -300, [30, 40, 160, 305]),
    ("besselRobin", 300, -302, [35, 2000]),
    ("sphericalRobin", 0, 0, [1e-20, 4.4934]),
    ("sphericalRobin", 1, 1, [1e-5, 2.7437, 1e5]),
    ("sphericalRobin", 40, -39.5, [6, 15, 45]),
]
for name, n, h, points in CASES:
    s = mp.mpf(name == "sphericalRobin") / 2
    f = lambda x, k: (mp.pi / (2 * x)) ** s * mp.besselj(n + s, x, derivative=k)
    g = lambda x: x * f(x, 1) + (h - s) * f(x, 0)
    for x in points:
        y = [mp.nstr(mp.diff(g, mp.mpf(x), k), 25) for k in range(3)]
        print(json.dumps({"f": name, "args": [n, h], "at": x, "y": y}, separators=(",", ":")))
