"""The values of a small game from its definition, with none of the project's solving."""

import math
from fractions import Fraction
from itertools import product


def strategies(game, vertices):
    options = product(*map(game.successors, vertices))
    return [dict(zip(vertices, moves, strict=True)) for moves in options]


def pair_values(game, moves):
    """Eliminates the vertices of the Markov chain one at a time. The key None is the payment."""
    rows = {x: {moves[x]: Fraction(1)} for x in moves}
    rows |= {x: game.probabilities(x) for x in game.random_vertices}
    rows = {x: row | {None: game.reward(x)} for x, row in rows.items()}
    rows |= {x: {None: game.sink_value(x)} for x in game.sinks}
    for x, row in rows.items():
        stay = row.pop(x, 0)
        if stay == 1:  # The play comes back for ever, and each round pays the same on average.
            row[None] = math.inf if row[None] else game.endless
        else:
            row.update({y: p / (1 - stay) for y, p in row.items()})
        for other in rows.values():
            if weight := other.pop(x, 0):
                other.update({y: other.get(y, 0) + weight * p for y, p in row.items()})
    return {x: rows[x][None] for x in game}


def secured(game, sigma):
    replies = [pair_values(game, sigma | tau) for tau in strategies(game, game.min_vertices)]
    return {x: min(values[x] for values in replies) for x in game}


def conceded(game, tau):
    replies = [pair_values(game, sigma | tau) for sigma in strategies(game, game.max_vertices)]
    return {x: max(values[x] for values in replies) for x in game}


def true_values(game):
    options = [secured(game, sigma) for sigma in strategies(game, game.max_vertices)]
    return {x: max(values[x] for values in options) for x in game}
