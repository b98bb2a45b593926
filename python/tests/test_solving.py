"""Solving, bounding, checking and judging."""

from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest
from brute_force import true_values
from hypothesis import given

import ssg
import ssg.strategies

small_games = ssg.strategies.games(max_vertices=8)
TRUTH = [2 / 3, 2 / 3, 2 / 3, 0.75, 1, 0]


@given(small_games)
def test_the_answers_are_those_of_brute_force(game):
    truth = true_values(game)
    best = ssg.solve(game)
    assert best.values == ssg.solve(game, algorithm="hoffman-karp").values == truth
    assert all(type(value) is Fraction for value in best.values.values())
    assert ssg.check(game, best)
    assert ssg.judge(game, values=truth, moves=best.moves, complete=True).right
    bounds = ssg.solve_within(game, 1e-9)
    for x in game:
        assert bounds.lower[x] <= truth[x] <= bounds.upper[x] <= bounds.lower[x] + bounds.precision
    assert ssg.check(game, bounds)


def test_the_checker_rejects_what_is_changed(gamble):
    best = ssg.solve(gamble)
    assert str(ssg.check(gamble, best)) == "accepted: the value of home is 2/3"
    assert not ssg.check(gamble, replace(best, moves=best.moves | {"home": "home"}))
    assert not ssg.check(ssg.parse(str(gamble).replace("3/4", "1/2").replace(".75", ".5")), best)
    best.values["home"] += Fraction(1, 10**50)
    assert str(ssg.check(gamble, best)).startswith("rejected")


def test_bounds_are_checked_against_a_tolerance(gamble):
    bounds = ssg.solve_within(gamble, "1e-6")
    assert ssg.check(gamble, bounds)
    assert not ssg.check(gamble, bounds, tolerance=0)


def test_a_certificate_goes_to_a_file_that_the_program_accepts(gamble, run):
    ssg.write(gamble, "g.ssg")
    ssg.write(ssg.solve(gamble), "g.cert")
    assert run("ssg-check", "g.ssg", "g.cert").stdout == f"{ssg.check(gamble, 'g.cert')}\n"


def test_the_check_agrees_with_the_conformance_cases(project):
    folder = project / "certificates/conformance"
    rows = [line.split("\t") for line in (folder / "cases.tsv").read_text().splitlines()[1:]]
    # A game does not keep its file's version, and that one is the very game of a file of version 1.
    verdicts = [row for row in rows if row[4] in ("0", "1") and row[0] != "upper-above-1-game-2"]
    assert len(verdicts) > 50
    for name, game, certificate, tolerance, code, *_ in verdicts:
        gap = 0 if tolerance == "-" else tolerance
        assert bool(ssg.check(ssg.read(folder / game), folder / certificate, gap)) == (
            code == "0"
        ), name


@pytest.mark.parametrize(
    ("values", "right"),
    [
        (TRUTH, True),
        (np.array(TRUTH), True),
        (np.array(TRUTH, dtype=np.float32), True),
        ([None, 0.6666667, None, None, None, None], True),
        ({"home": "2/3", 1: Fraction(2, 3), "coin": (0.6666666, 0.6666667)}, True),
        (0.6666667, True),
        (0.667, False),
        (np.array(TRUTH) + 1e-5, False),
        ({"home": Fraction(6666667, 10**7)}, False),
        ({"home": (0.6666667, 0.6666668)}, False),
        ({"home": float("nan")}, False),
        ({"home": np.inf}, False),
        ({"home": 10**5000}, False),
    ],
)
def test_values_in_each_form(gamble, values, right):
    verdict = ssg.judge(gamble, values=values)
    assert verdict.right == verdict.values_are_right == bool(verdict) == right
    assert str(verdict).startswith("right\n" if right else "wrong\n")


def test_the_tolerance():
    game = ssg.parse("ssg 1\nsink s 1e-9")
    assert ssg.judge(game, values=[0]).right
    assert not ssg.judge(game, values=[Fraction(0)]).right
    assert not ssg.judge(game, values=[0], relative=True).right
    assert not ssg.judge(game, values=[0], tolerance=1e-10).right


def test_moves_in_each_form(gamble):
    assert ssg.judge(gamble, moves={"home": "gate"}).right
    assert not ssg.judge(gamble, moves={"home": "gate"}, complete=True).right
    assert ssg.judge(gamble, moves=np.array([1, 2, -1, -1, -1, -1])).right
    assert ssg.judge(gamble, choices=[1, 0, None, None, None, None]).right
    verdict = ssg.judge(gamble, values=TRUTH, choices={"home": 0})
    assert (verdict.values_are_right, verdict.moves_are_right) == (True, False)


def test_the_report_is_that_of_the_program(gamble, run):
    ssg.write(gamble, "g.ssg")
    Path("v.csv").write_text("vertex,value\nhome,0.75\n")
    Path("m.txt").write_text("home home\n")
    printed = run("ssg-certify", "g.ssg", "--values", "v.csv", "--strategy", "m.txt").stdout
    assert printed == f"{ssg.judge(gamble, values='v.csv', moves=Path('m.txt'))}\n"
    assert printed == f"{ssg.judge(gamble, values={'home': 0.75}, moves={'home': 'home'})}\n"


def test_a_safety_property_is_answered_as_the_user_means_it(gamble):
    ssg.write(gamble, "g.tra")
    with pytest.warns(ssg.Note, match="rounded"):
        game = ssg.read("g.tra", property='<<2>> P>=0.34 [G !"goal"]')
    best, bounds = ssg.solve(game), ssg.solve_within(game, "1e-6")
    assert (game.complemented, best.value, best.holds) == (True, Fraction(1, 3), False)
    assert bounds.lower[0] < best.value < bounds.upper[0]
    assert ssg.check(game, best)
    assert ssg.check(game, bounds)
    assert ssg.judge(game, values=best.values, moves=best.moves).right
    assert ssg.judge(game, values=False).right
    assert not ssg.judge(game, values=2 / 3).right
    with pytest.warns(ssg.Note, match="F !φ"):
        ssg.write(best, "g.cert")
