"""Making, reading and writing games, and the numbers in them."""

import copy
import pickle
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
import scipy.sparse
from hypothesis import given
from hypothesis import strategies as st

import ssg
import ssg.strategies

THIRD = Fraction(1, 3)


def coin(win, lose):
    builder = ssg.Builder().random("coin", {"win": win, "lose": lose})
    return builder.sink("win", 1).sink("lose", 0).build()


def test_a_game_shows_its_parts(gamble):
    assert gamble.vertices == gamble.states == ("home", "gate", "coin", "safe", "win", "lose")
    assert (gamble.initial, len(gamble), "gate" in gamble, "x" in gamble) == ("home", 6, 1, 0)
    assert [gamble.kind(x) for x in gamble] == ["max", "min", "random", "sink", "sink", "sink"]
    assert (gamble.max_vertices, gamble.min_vertices) == (("home",), ("gate",))
    assert (gamble.random_vertices, gamble.sinks) == (("coin",), ("safe", "win", "lose"))
    assert gamble.successors("gate") == gamble.successors(1) == ("coin", "safe")
    assert gamble.choices("gate") == {0: "coin", 1: "safe"}
    assert gamble.probabilities("coin") == {"win": 2 * THIRD, "lose": THIRD}
    assert gamble.sink_value("safe") == Fraction(3, 4)


def test_the_builder_makes_the_game_of_the_file(gamble):
    builder = ssg.Builder().max("home", ["home", "gate"]).min("gate", ("coin", "safe"))
    builder.random("coin", {"win": "2/3", "lose": THIRD}).sink("safe", Decimal("0.75"))
    builder.sink("win", np.int8(1)).sink("lose", 0.0)
    assert builder.build() == gamble
    assert hash(builder.build()) == hash(gamble)
    assert builder.build(initial="gate") != gamble


def test_floats_are_read_as_the_fractions_that_were_meant():
    assert ssg.solve(coin(1 / 3, 2 / 3)).value == THIRD
    assert ssg.solve(coin(0.7, 1 - 0.7)).value == Fraction(7, 10)
    assert ssg.solve(coin(1e-14, 0.99999999999999)).value == Fraction(1, 10**14)


@given(st.integers(0, 300), st.integers(-2, 2))
def test_numbers_cross_unchanged_at_each_length(bits, offset):
    p = Fraction(2**bits + 3 + offset, 2 ** (bits + 3) + 1)
    game = coin(p, 1 - p)
    assert f"win:{p}" in str(game)
    assert ssg.solve(game).value == p


def test_a_number_may_be_longer_than_python_would_print():
    p = Fraction(7**30000, 11**30000)
    game = coin(p, 1 - p)
    best = ssg.solve(game)
    assert best.value == p
    assert hash(best.value) == hash(p)
    assert ssg.check(game, best)
    assert ssg.judge(game, values={"coin": p}).right
    assert not ssg.judge(game, values={"coin": p + p**2}).right
    assert len(repr(best) + repr(game)) < 200
    assert ssg.solve(ssg.from_matrices([[0, p, 1 - p], [0] * 3, [0] * 3], target=[1])).value == p


@given(ssg.strategies.games())
def test_a_game_survives_its_text_its_repr_and_a_pickle(game):
    assert ssg.parse(str(game)) == eval(repr(game)) == pickle.loads(pickle.dumps(game)) == game


def test_a_solution_can_be_copied_and_pickled(gamble):
    best = ssg.solve(gamble)
    assert copy.deepcopy(best) == pickle.loads(pickle.dumps(best)) == best


def test_what_the_first_release_pickled_still_opens():
    """Version 0.1.0 wrote the file, with protocol 0: a game, its solution and its bounds."""
    released = Path(__file__).with_name("released.pickle").read_bytes()
    game, best, bounds = pickle.loads(released)
    assert game == ssg.parse("ssg 1\nmax a a s\nsink s 1/3")
    assert (best, best.values[0]) == (ssg.solve(game), THIRD)
    assert ssg.check(game, best)
    assert ssg.check(game, bounds)
    assert released.startswith(pickle.dumps((game, None), protocol=0).partition(b"Ntp")[0])


@pytest.mark.filterwarnings("ignore::ssg.Note")
@pytest.mark.parametrize("name", ["g.tra", "g.tra.gz", "g.umb"])
def test_the_extension_chooses_the_format(gamble, name):
    ssg.write(gamble, name)
    assert ssg.solve(ssg.read(Path(name), target="goal")).value == 2 * THIRD


def test_a_number_that_could_mean_two_vertices_is_refused():
    ssg.write(coin("1/2", "1/2"), "coin.txt", format="rudich")
    game = ssg.read("coin.txt")
    assert game.kind("1") == "random"
    with pytest.raises(ssg.Error, match="could be the vertex named '1'"):
        game.kind(1)


def test_a_readers_note_is_a_warning():
    ssg.write(coin("1/2", "1/2"), "g.tra")
    with pytest.warns(ssg.Note, match="no state is a target"):
        ssg.read("g.tra", property="<<1>> Pmax=? [F false]")


def test_a_notebook_gets_pictures(gamble, monkeypatch):
    def words(shown):
        return " ".join(ElementTree.fromstring(shown._repr_svg_()).itertext())

    assert "gate" in words(gamble)
    assert words(ssg.solve(gamble)).count("2/3") > words(gamble).count("2/3")
    assert "0.6666" in words(ssg.solve_within(gamble, "1e-6"))
    monkeypatch.setenv("PATH", "")
    assert gamble._repr_svg_() is None
    with pytest.raises(ssg.Error, match="Graphviz"):
        gamble.svg()


# State 0 may stay, or go to 1. State 1 lacks choice 0, and has two coins. 2 wins, and 3 loses.
MATRICES = [
    [[1, 0, 0, 0], [0, 0, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]],
    [[0, 1, 0, 0], [0, 0, 1 / 3, 2 / 3], [0, 0, 0, 0], [0, 0, 0, 0]],
    [[0, 0, 0, 0], [0, 0, 0.75, 0.25], [0, 0, 0, 0], [0, 0, 0, 0]],
]


@pytest.mark.parametrize(
    "matrices",
    [
        MATRICES,
        np.array(MATRICES),
        [np.array(m) for m in MATRICES],
        [scipy.sparse.csr_array(m) for m in MATRICES],
        [scipy.sparse.coo_matrix(m) for m in MATRICES],
        [[[Fraction(p).limit_denominator(9) for p in row] for row in m] for m in MATRICES],
    ],
)
def test_a_game_from_matrices(matrices):
    assert ssg.solve(ssg.from_matrices(matrices, target=[2])).value == Fraction(3, 4)
    assert ssg.solve(ssg.from_matrices(matrices, target=[2], avoid={1})).value == 0
    game = ssg.from_matrices(matrices, target=np.arange(4) == 2, min_states=[1], initial=1)
    best = ssg.solve(game)
    assert (game.initial, [best.values[s] for s in range(4)]) == ("1", [THIRD, THIRD, 1, 0])
    assert (best.choices[0], best.choices[1]) == (1, 1)
    assert ssg.judge(game, choices=np.array([1, 1, 0, 0]), complete=True).right
    assert not ssg.judge(game, choices=[1, 2, 0, 0]).right
    with pytest.raises(ssg.Error, match="1 has no choice 0; it has 1, 2"):
        ssg.judge(game, choices=[1, 0, 0, 0])


@pytest.mark.parametrize("make", [list, np.array, np.float32, scipy.sparse.csc_array])
def test_one_matrix_is_a_chain(make):
    game = ssg.from_matrices(make([[0.5, 0.1, 0.4], [0, 1, 0], [0, 0, 1]]), target=[1])
    assert (game.kind(0), ssg.solve(game).value) == ("random", Fraction(1, 5))


def test_rows_that_floats_normalised_are_taken():
    matrices = np.random.default_rng(1).dirichlet(np.ones(8), size=(2, 8))
    game = ssg.from_matrices(matrices, target=[6], avoid=[7])
    values = np.zeros(8)
    for _ in range(2000):
        values[6:] = 1, 0
        values[:6] = (matrices @ values).max(axis=0)[:6]
    assert ssg.judge(game, values=values, tolerance=1e-12).right


@pytest.mark.parametrize("mask", [[0, 0, 1], np.array([0, 0, 1]), np.array([0.0, 0, 1]), [2]])
def test_a_zero_or_a_one_for_each_state_is_a_mask(mask):
    chain = [[0, 0.75, 0.25], [0, 1, 0], [0, 0, 1]]
    assert ssg.solve(ssg.from_matrices(chain, target=mask)).value == Fraction(1, 4)


def test_a_list_that_could_be_a_mask_or_the_states_gets_a_note():
    with pytest.warns(ssg.Note, match="read as the states 0 and 1"):
        assert len(ssg.from_matrices([[1, 0], [0, 1]], target=[0, 1]).sinks) == 2


@pytest.mark.parametrize("make", [np.array, scipy.sparse.csr_matrix])
def test_float32_is_read_to_the_digits_that_it_has(make):
    def value(*first_row):
        rows = np.array([first_row, [0, 1, 0], [0, 0, 1]], dtype=np.float32)
        return ssg.solve(ssg.from_matrices(make(rows), target=[2])).value

    assert value(1 / 7, 4 / 7, 2 / 7) == THIRD
    assert value(0, 0.9, 0.1) == Fraction(1, 10)
    for row in np.random.default_rng(1).dirichlet(np.ones(3), size=20):
        assert value(*row) == pytest.approx(row[2] / (row[1] + row[2]), rel=1e-6)
    with pytest.raises(ssg.Error, match="not 1"):
        value(0, 0.5, 0.4999)


@pytest.mark.filterwarnings("ignore::ssg.Note")
def test_an_exports_variables_come_from_the_file_beside_it(project):
    game = ssg.read(project / "docs/examples/prism/ferry.tra", target="across")
    assert game.variables(game.initial) == {"place": 0, "wet": False}
    assert ssg.solve(game).values[0, False] == 2 * THIRD
