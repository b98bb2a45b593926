"""The values of a small game from its definition, with none of the project's solving."""

from fractions import Fraction
from itertools import product


def strategies(game, vertices):
    options = product(*map(game.successors, vertices))
    return [dict(zip(vertices, moves, strict=True)) for moves in options]


def pair_values(game, moves):
    """Eliminates the vertices of the Markov chain one at a time. The key None is the payment."""
    rows = {x: {moves[x]: Fraction(1)} for x in moves}
    rows |= {x: game.probabilities(x) for x in game.random_vertices}
    rows |= {x: {None: game.sink_value(x)} for x in game.sinks}
    for x, row in rows.items():
        stay = row.pop(x, 0)
        for y in row:
            row[y] = row[y] / (1 - stay) if stay != 1 else 0
        for other in rows.values():
            weight = other.pop(x, 0)
            for y, p in row.items():
                other[y] = other.get(y, 0) + weight * p
    return {x: rows[x].get(None, 0) for x in game}


def secured(game, sigma):
    replies = [pair_values(game, sigma | tau) for tau in strategies(game, game.min_vertices)]
    return {x: min(values[x] for values in replies) for x in game}


def true_values(game):
    options = [secured(game, sigma) for sigma in strategies(game, game.max_vertices)]
    return {x: max(values[x] for values in options) for x in game}
