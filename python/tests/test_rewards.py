"""Games with rewards: making, solving, checking, judging and saving them."""

import inspect
import math
import pickle
from collections import Counter
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from brute_force import conceded, pair_values, secured, true_values
from hypothesis import given, settings

import ssg
from ssg import paper
from ssg.strategies import games

# MIN must leave the free loop at start, and then tosses twice on average. MAX never leaves trap.
TEXT = """ssg 2
endless inf
min    start start coin trap
random coin  start:1/2 end:1/2
max    trap  end trap
sink   end   1000
reward coin  1/3
"""
GAME = ssg.parse(TEXT)
TRUTH = {"start": Fraction(3002, 3), "coin": Fraction(3002, 3), "trap": math.inf, "end": 1000}


def test_a_game_shows_its_rewards(gamble):
    assert [GAME.reward(x) for x in GAME] == [0, Fraction(1, 3), 0, 0]
    assert (GAME.has_rewards, GAME.endless, GAME.sink_value("end")) == (True, math.inf, 1000)
    assert (gamble.has_rewards, gamble.endless, gamble.reward("home")) == (False, 0, 0)
    for old, new in ("1/3", "1/4"), ("inf", "0"), ("1000", "999"):
        assert ssg.parse(TEXT.replace(old, new)) != GAME


def test_the_builder_makes_the_game_of_the_file():
    builder = ssg.Builder().min("start", ["start", "coin", "trap"])
    builder.random("coin", {"start": 0.5, "end": 0.5}, reward=1 / 3)
    builder.max("trap", ["end", "trap"], reward=0).sink("end", 1000)
    assert builder.build(endless=math.inf) == builder.build(endless="inf") == GAME
    assert builder.build() == ssg.parse(TEXT.replace("inf", "0"))
    assert ssg.Builder().sink("s", 2).build(endless=0) == ssg.parse("ssg 2\nsink s 2")
    assert str(ssg.Builder().max("a", ["a"], reward=0).build()).startswith("ssg 1\n")


@given(games(max_vertices=8, rewards=True))
def test_the_answers_are_those_of_brute_force(game):
    assert ssg.parse(str(game)) == eval(repr(game)) == pickle.loads(pickle.dumps(game)) == game
    truth = true_values(game)
    best = ssg.solve(game)
    assert best.values == ssg.solve(game, "hoffman-karp").values == truth
    assert all(type(value) is Fraction or value is math.inf for value in best.values.values())
    assert secured(game, {x: best.moves[x] for x in game.max_vertices}) == truth
    assert conceded(game, {x: best.moves[x] for x in game.min_vertices}) == truth
    assert ssg.check(game, best)
    assert ssg.judge(game, values=truth, moves=best.moves, complete=True).right
    bounds = ssg.solve_within(game, 1e-9)
    for x in game:
        assert bounds.lower[x] <= truth[x] <= bounds.upper[x] <= bounds.lower[x] + bounds.precision
    assert ssg.check(game, bounds)


@given(games(max_vertices=8, rewards=True) | games(max_vertices=8))
def test_fixed_moves_are_worth_what_brute_force_says(game):
    sigma = {x: game.successors(x)[-1] for x in game.max_vertices}
    tau = {x: game.successors(x)[0] for x in game.min_vertices}
    assert ssg.evaluate(game, sigma) == secured(game, sigma)
    assert ssg.evaluate(game, choices=dict.fromkeys(tau, 0)) == conceded(game, tau)
    assert ssg.evaluate(game, sigma | tau) == pair_values(game, sigma | tau)


def has_free_loop(game):
    """Whether the players together can keep a play going for ever without a reward."""
    free = {x for x in game if game.successors(x) and game.reward(x) == 0}
    for _ in game:
        for x in list(free):
            if not (all if game.kind(x) == "random" else any)(
                y in free for y in game.successors(x)
            ):
                free.remove(x)
    return bool(free)


def test_free_loops_and_infinite_values_are_common():
    seen = Counter()

    @settings(max_examples=100)
    @given(games(rewards=True))
    def count(game):
        values = ssg.solve(game).values.values()
        seen["a free loop"] += has_free_loop(game)
        seen["an infinite value"] += math.inf in values
        seen["a finite value above 1"] += any(1 < value < math.inf for value in values)
        seen[f"endless {game.endless}"] += 1

    count()
    assert len(seen) == 5
    assert min(seen.values()) >= 20, seen


@settings(max_examples=20)
@given(games(rewards=True, endless=math.inf, stopping=True))
def test_the_drawn_games_keep_to_what_is_asked(game):
    assert game.endless == math.inf
    assert math.inf not in ssg.solve(game).values.values()


def test_an_infinite_value_is_accepted_only_with_its_witness():
    best = ssg.solve(GAME)
    assert (best.values, best.ranks.keys()) == (TRUTH, {"trap"})
    assert ssg.check(GAME, pickle.loads(pickle.dumps(best)))
    assert "rank" in str(ssg.check(GAME, replace(best, ranks=None)))
    assert not ssg.check(GAME, replace(best, moves=best.moves | {"trap": "end"}))
    # Infinity meets each equation here too.
    too_high = best.values | {"start": math.inf, "coin": "inf"}
    assert not ssg.check(GAME, ssg.Solution(GAME, too_high, best.moves, [0, 0, 0, None]))


@pytest.mark.parametrize("solve", [ssg.solve, lambda game: ssg.solve_within(game, "1e-6")])
def test_a_certificate_goes_to_a_file_that_the_program_accepts(solve, run):
    ssg.write(GAME, "g.ssg")
    ssg.write(solve(GAME), "g.cert")
    assert Path("g.cert").read_text().startswith("ssg-certificate 2\n")
    printed = run("ssg-check", "g.ssg", "g.cert", "--tolerance", "1e-6", check=True).stdout
    assert printed == f"{ssg.check(ssg.read('g.ssg'), 'g.cert', '1e-6')}\n"
    assert ssg.judge(GAME, values="g.cert", moves="g.cert").right


def test_rewards_and_infinity_are_shown():
    game = ssg.parse(TEXT + "init trap")
    assert repr(ssg.solve(game)) == "<ssg.Solution: the value of trap is inf>"
    assert repr(ssg.solve_within(game, 1)) == "<ssg.Bounds: the value of trap is from inf to inf>"
    assert "+1/3" in " ".join(ElementTree.fromstring(game.svg()).itertext())
    assert "3002/3" in " ".join(ElementTree.fromstring(ssg.solve(game).svg()).itertext())


@pytest.mark.parametrize(
    ("values", "right"),
    [
        (np.array(list(TRUTH.values()), dtype=float), True),
        ({"trap": "inf"}, True),
        ({"trap": Decimal("Infinity")}, True),
        ({"trap": (math.inf, math.inf)}, True),
        ({"end": 1000.0009}, True),
        ({"end": 1000.0011}, False),
        ({"trap": 1e300}, False),
        ({"trap": -math.inf}, False),
        (math.inf, False),
    ],
)
def test_values_are_judged(values, right):
    assert ssg.judge(GAME, values=values).right == right


def test_moves_that_keep_the_value_and_never_get_it_are_wrong():
    assert "free loop" in str(ssg.judge(GAME, moves={"start": "start"}))
    assert not ssg.judge(GAME, moves={"trap": "end"})


@pytest.mark.parametrize(
    ("name", "format"),
    [("g.tra", None), ("g.umb", None), ("g.drn", "drn"), ("g.prism", "prism-language")],
)
@pytest.mark.filterwarnings("ignore::ssg.Note")
def test_a_game_is_written_as_a_model_with_its_property(name, format):
    game = ssg.parse(TEXT.replace("max    trap  end trap", "min trap trap"))
    with pytest.warns(ssg.Note) as notes:
        ssg.write(game, name, format)
    question = str(notes[0].message).removeprefix("the property of the written model is ")
    assert ssg.solve(ssg.read(name, property=question)).value == TRUTH["start"]


def test_what_knows_no_rewards_refuses_them():
    functions = [f for f in map(vars(paper).get, paper.__all__) if inspect.isfunction(f)]
    assert len(functions) > 10
    for function in functions:
        others = [{}] * (len(inspect.signature(function).parameters) - 1)
        with pytest.raises(ssg.Error, match="the paper's games, and this one has rewards"):
            function(GAME, *others)
    with pytest.raises(ssg.Error, match="has rewards"):
        ssg.solve(GAME, "gimbert-horn")
    with pytest.raises(ssg.Error, match="no rewards"):
        ssg.write(GAME, "g.txt", "rudich")
