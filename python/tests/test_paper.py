"""The paper's operations, against brute force and against the paper's own statements."""

from fractions import Fraction

import pytest
from brute_force import pair_values, secured, strategies, true_values
from hypothesis import given
from hypothesis import strategies as st

import ssg
import ssg.strategies
from ssg import paper

small_games = ssg.strategies.games(max_vertices=7)


def draw_strategy(data, game, vertices):
    return data.draw(st.sampled_from(strategies(game, vertices)))


def zeros(values):
    return {x for x, value in values.items() if value == 0}


@given(small_games, st.data())
def test_values_and_zero_sets(game, data):
    sigma = draw_strategy(data, game, game.max_vertices)
    tau = draw_strategy(data, game, game.min_vertices)
    assert paper.values(game, sigma, tau) == pair_values(game, sigma | tau)
    assert paper.values(game, sigma) == secured(game, sigma)
    assert pair_values(game, sigma | paper.best_response(game, sigma)) == secured(game, sigma)
    assert paper.zero_set(game) == zeros(true_values(game))
    assert paper.zero_set(game, sigma) == zeros(secured(game, sigma))
    assert paper.zero_set(game, sigma, tau) == zeros(pair_values(game, sigma | tau))


@given(small_games, st.data())
def test_the_orders_are_as_defined(game, data):
    old, new = (draw_strategy(data, game, game.max_vertices) for _ in range(2))
    before, after = secured(game, old), secured(game, new)
    improves = before != after and all(after[x] >= before[x] for x in game)
    gains_where_moved = all(after[x] > before[x] or new[x] == old[x] for x in new)
    assert paper.improves(game, new, old) == improves
    assert paper.succeeds(game, new, old) == (improves and gains_where_moved)


@given(small_games, st.data())
def test_lemma_16_concatenation_is_play_in_the_transformed_game(game, data):
    old, new = (draw_strategy(data, game, game.max_vertices) for _ in range(2))
    arcs = data.draw(st.sets(st.sampled_from(sorted(paper.arcs(game)) or [None]))) - {None}
    fixed = paper.transform(game, arcs, old)
    there = secured(fixed.game, fixed.carry_in(new))
    assert paper.concatenation_values(game, arcs, new, old) == {x: there[x] for x in game}
    assert paper.concatenation_values(game, arcs, new, old, i=0) == secured(game, old)
    assert fixed.carry_back(fixed.carry_in(new)) == new


def test_the_sets_of_a_strategy_that_loops(gamble):
    idle = {"home": "home"}
    assert paper.absorbing_set(gamble, idle) == paper.switch_set(gamble, idle) == {"home"}
    assert paper.absorbing_set(gamble, {"home": "gate"}, {"gate": "coin"}) == set()
    assert not paper.is_stopping(gamble)
    fixed = paper.transform(gamble, [("home", "gate")], idle).game
    assert fixed.sink_value("home>gate") == Fraction(2, 3)


def best_in_the_transformed_game(step):
    best = ssg.solve(step.fixed.game)
    gains = {x: best.moves[x] for x in step.game.max_vertices if best.values[x] > step.values[x]}
    return step.fixed.carry_back(gains)


@given(small_games)
def test_gsia_with_rules_in_python(game):
    def switch_one(step):
        x = min(paper.switch_set(game, step.sigma))
        return {x: max(game.successors(x), key=step.values.get)}

    def own_moves(game, sigma):
        return sigma.items()

    truth = true_values(game)
    chance = paper.arcs(game, out_of=game.random_vertices)
    assert paper.gsia(game, switch_one, paper.arcs(game)).solution.values == truth
    assert paper.gsia(game, best_in_the_transformed_game, chance).solution.values == truth
    assert paper.gsia(game, best_in_the_transformed_game, own_moves).solution.values == truth


def test_gsia_counts_its_steps_and_refuses_an_illegal_one(gamble):
    assert paper.gsia(gamble, lambda step: {"home": "gate"}).iterations == 1
    assert paper.gsia(gamble, lambda step: {}, first={"home": "gate"}).iterations == 0
    with pytest.raises(ssg.Error, match="home could gain, but no move changed"):
        paper.gsia(gamble, lambda step: {})
    with pytest.raises(ZeroDivisionError):
        paper.gsia(gamble, lambda step: 1 / 0)
