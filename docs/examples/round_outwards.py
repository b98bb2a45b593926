"""Turns a float solver's values into a certificate that the checkers accept.

usage: python3 round_outwards.py GAME VALUES > CERTIFICATE

GAME is in the format `ssg 1`, and VALUES has a line `VERTEX VALUE` for each vertex. The bounds are
true however poor the floats are. Better floats only bring them closer together.
"""

import math
import sys
from fractions import Fraction

GRID = 10**15  # each bound is a whole number of these parts
TIE = 1e-9  # moves whose floats are this close may be equally good


def lines_of(path):
    with open(path, encoding="utf-8-sig") as file:
        return [words for line in file if (words := line.partition("#")[0].split())]


def read_game(path):
    """For each vertex its kind, and its successors with their chances, or a sink's value."""
    header, *lines = lines_of(path)
    if header != ["ssg", "1"]:
        sys.exit(f"{path}: expected a game that starts with 'ssg 1'")
    kinds, arcs, paid = {}, {}, {}
    for kind, x, *rest in (words for words in lines if words[0] != "init"):
        kinds[x], arcs[x] = kind, {}
        if kind == "sink":
            paid[x] = Fraction(rest.pop())
        for y, _, chance in (word.partition(":") for word in rest):
            arcs[x][y] = arcs[x].get(y, 0) + Fraction(chance or 0)
    return kinds, arcs, paid


def moves_of_max(kinds, arcs, floats):
    """Marks backwards from the sinks. MAX takes a best move only once it leads to a marked vertex,
    and so never circles for ever where that loses. Returns the moves, and what is marked."""
    sigma = {x: max(arcs[x], key=floats.get) for x in kinds if kinds[x] == "max"}
    marked = {x for x in kinds if kinds[x] == "sink"}
    while True:
        before = len(marked)
        for x in [x for x in kinds if x not in marked]:
            ways = [y for y in arcs[x] if y in marked]
            if kinds[x] == "max":
                ways = [y for y in ways if floats[y] >= floats[sigma[x]] - TIE]
                sigma[x] = max(ways, key=floats.get, default=sigma[x])
            if ways and (kinds[x] != "min" or len(ways) == len(arcs[x])):
                marked.add(x)
        if len(marked) == before:
            return sigma, marked


def certificate(kinds, arcs, paid, floats):
    def step(x, v, move=None):
        """What one step from x gives, exactly."""
        if kinds[x] == "sink":
            return paid[x] * GRID
        if kinds[x] == "random":
            return sum(chance * v[y] for y, chance in arcs[x].items())
        return v[move] if move else (max if kinds[x] == "max" else min)(v[y] for y in arcs[x])

    sigma, marked = moves_of_max(kinds, arcs, floats)
    high = {x: min(max(round(floats[x] * GRID), 0), GRID) for x in kinds}
    low = {x: high[x] if x in marked else 0 for x in kinds}
    # A lower bound only falls and an upper one only rises, so this ends.
    while True:
        before = dict(low), dict(high)
        for x in kinds:
            low[x] = min(low[x], math.floor(step(x, low, sigma.get(x))))
            high[x] = max(high[x], math.ceil(step(x, high)))
        if (low, high) == before:
            break
    tau = {x: min(arcs[x], key=high.get) for x in kinds if kinds[x] == "min"}
    yield "ssg-certificate 1"
    yield from (f"bounds {x} {low[x]}e-15 {high[x]}e-15" for x in kinds)
    yield from (f"move {x} {y}" for x, y in (sigma | tau).items())


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    given = {x: float(value) for *_, x, value in lines_of(sys.argv[2])}
    print(*certificate(*read_game(sys.argv[1]), given), sep="\n")
