"""The games that Hypothesis draws, and how far it shrinks them."""

import random

import pytest
from hypothesis import find, given, settings

import ssg
from ssg import paper
from ssg.strategies import games


def iterate(game, start, until):
    """Value iteration in floats, which stops when no value changes by more than `until`."""
    values = dict.fromkeys(game, start) | {s: float(game.sink_value(s)) for s in game.sinks}
    chances = {x: game.probabilities(x) for x in game.random_vertices}
    for _ in range(2000):
        old = dict(values)
        for vertices, best in (game.max_vertices, max), (game.min_vertices, min):
            values |= {x: best(old[y] for y in game.successors(x)) for x in vertices}
        values |= {x: sum(p * old[y] for y, p in row.items()) for x, row in chances.items()}
        if all(abs(values[x] - old[x]) <= until for x in game):
            break
    return values


def greedy(game):
    values = ssg.solve(game).values
    return {x: max(game.successors(x), key=values.get) for x in game.max_vertices}


FAULTS = {
    "iterates from above": lambda game: ssg.judge(game, values=iterate(game, 1.0, 0)),
    "stops early": lambda game: ssg.judge(game, values=iterate(game, 0.0, 1e-6)),
    "takes any best move": lambda game: (
        not game.max_vertices or ssg.judge(game, moves=greedy(game))
    ),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_a_fault_is_found_and_shrunk_to_a_handful_of_vertices(fault):
    def is_wrong(game):
        return not FAULTS[fault](game)

    rules = settings(max_examples=2000, derandomize=False)
    assert len(find(games(), is_wrong, random=random.Random(0), settings=rules)) <= 5


def test_the_games_grow_to_the_limit_with_every_kind():
    def is_full(game):
        return len(game) == 9 and len({game.kind(x) for x in game.vertices[:-2]}) == 4

    assert is_full(find(games(max_vertices=9), is_full, settings=settings(phases=["generate"])))


@given(
    games(max_vertices=9, max_successors=2, max_weight=1, kinds=["max", "random"], stopping=True)
)
def test_the_games_keep_to_what_is_asked(game):
    assert len(game) <= 9
    assert (game.min_vertices, game.sinks) == ((), ("win", "lose"))
    assert all(len(game.successors(x)) <= 2 for x in game)
    assert all(
        p * 2 in (1, 2) for x in game.random_vertices for p in game.probabilities(x).values()
    )
    assert paper.is_stopping(game)
