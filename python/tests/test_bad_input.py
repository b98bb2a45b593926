"""Bad input is an `ssg.Error`, and nothing ends or freezes the interpreter."""

import os
import signal
import threading
import time
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import ssg
import ssg.strategies
from ssg import paper

GAME = ssg.parse("ssg 1\nmax a a b\nrandom b win:1/3 a:2/3\nsink win 1")
BEST = ssg.solve(GAME)
NESTED = []
NESTED.append(NESTED)


def sink(value):
    return ssg.Builder().sink("s", value).build()


def paid(rewards, **options):
    return ssg.from_matrices([np.eye(2)] * 3, rewards=rewards, **options)


SLIPS = {
    "missing.ssg: cannot be opened": lambda: ssg.read("missing.ssg"),
    "no file's name can": lambda: ssg.read("a\0b"),
    "<text>:2: .*sum to": lambda: ssg.parse("ssg 1\nrandom r r:0.5"),
    "half a surrogate": lambda: ssg.parse("\ud800"),
    "unknown option proprety": lambda: ssg.parse("", proprety=""),
    "--const does not apply": lambda: ssg.parse(str(GAME), const={"N": 1}),
    "unknown format": lambda: ssg.write(GAME, "g", format="xml"),
    "no/such/folder": lambda: ssg.write(BEST, "no/such/folder"),
    "no vertex": lambda: ssg.Builder().build(),
    "'b' is not defined": lambda: ssg.Builder().max("a", ["b"]).build(),
    "a list for the successors": lambda: ssg.Builder().max("a", "abc"),
    "probabilities of r sum to": lambda: ssg.Builder().random("r", {"r": 0.5}).build(),
    "probabilities of r: .*nan": lambda: ssg.Builder().random("r", {"r": float("nan")}),
    "1/0": lambda: sink("1/0"),
    "exponent": lambda: sink(Decimal("1e999999999999")),
    "about 1e.?5000": lambda: sink(10**5000),
    "expected a number, and got complex": lambda: sink(1j),
    "the precision": lambda: ssg.solve_within(GAME, float("inf")),
    "must not be negative": lambda: ssg.check(GAME, BEST, tolerance=-1),
    "hoffman-karp": lambda: ssg.solve(GAME, "simplex"),
    "expected an ssg.Game, and got str": lambda: ssg.solve("gamble.ssg"),
    "a is a max vertex, not a sink": lambda: GAME.sink_value("a"),
    "position must be from 0 to 2": lambda: GAME.kind(10**5000),
    "no value for a": lambda: ssg.check(GAME, ssg.Solution(GAME, {}, BEST.moves)),
    "no move for a": lambda: ssg.check(GAME, ssg.Solution(GAME, BEST.values, {})),
    "give values, moves or choices": lambda: ssg.judge(GAME),
    "no value to judge": lambda: ssg.judge(GAME, values={}, moves=BEST.moves),
    "no move of MAX or MIN": lambda: ssg.judge(GAME, moves={}),
    "values has 2 entries": lambda: ssg.judge(GAME, values=[1, 1]),
    "two entries for a": lambda: ssg.judge(GAME, values={"a": 1, 0: 1}),
    "the value of a: ": lambda: ssg.judge(GAME, values={"a": "one"}),
    "has no threshold": lambda: ssg.judge(GAME, values=True),
    "a has no arc to win": lambda: ssg.judge(GAME, moves={"a": "win"}),
    "no arc of the game": lambda: paper.transform(GAME, [("a", "win")], BEST.moves),
    "too many vertices": lambda: paper.concatenation_values(
        GAME, [], BEST.moves, BEST.moves, 10**9
    ),
    "must be square": lambda: ssg.from_matrices(np.ones((2, 3)), target=[0]),
    "of one size": lambda: ssg.from_matrices([np.eye(2), np.eye(3)], target=[0]),
    "state 0, choice 0, sum to 2": lambda: ssg.from_matrices(np.ones((2, 2)), target=[1]),
    "below 0": lambda: ssg.from_matrices([[2, -1], [0, 1]], target=[1]),
    "a state of target": lambda: ssg.from_matrices(np.eye(2), target=[2]),
    "a choice or a successor": lambda: ssg.judge(
        ssg.from_matrices([np.eye(1)], target=[]), moves=[0]
    ),
    "unless the game has a reward": lambda: sink(2),
    "reward of a: it is -1, and negative rewards": lambda: ssg.Builder().max("a", [], reward=-1),
    "reward of a: .*inf": lambda: ssg.Builder().min("a", [], reward=float("inf")),
    "a sink cannot be negative": lambda: ssg.Builder().sink("s", -1).build(endless=0),
    "endless must be 0 or math.inf": lambda: ssg.Builder().sink("s", 0).build(endless=1),
    "give moves or choices to evaluate": lambda: ssg.evaluate(GAME),
    "a rank must be from 0": lambda: ssg.check(GAME, replace(BEST, ranks={"a": -1})),
    "give a target to reach, or rewards": lambda: ssg.from_matrices(np.eye(2)),
    "discount needs rewards": lambda: ssg.from_matrices(np.eye(2), target=[0], discount=0.9),
    "discount must be from 0 to 1, and it is 90": lambda: paid([1, 1], discount=90),
    "avoid is not for rewards": lambda: paid([1, 1], avoid=[0]),
    r"at \[1, 2\]: it is -3, and negative .*add a constant": lambda: paid([[0] * 3, [0, 0, -3]]),
    r"at \[0\]: .*nan": lambda: paid(np.array([np.nan, 1])),
    r"\(2,\), \(2, 3\) or \(3, 2, 2\), and one has the shape": lambda: paid(np.ones((3, 2))),
    "and they have 3 numbers": lambda: paid([1, 2, 3]),
    "and they have 2 matrices": lambda: paid(np.ones((2, 2, 2))),
    "give rewards=True": lambda: ssg.strategies.games(endless=0),
    "kinds must be": lambda: ssg.strategies.games(kinds=["average"]),
}


@pytest.mark.parametrize("message", SLIPS)
def test_a_slip_gets_its_message(message):
    with pytest.raises(ssg.Error, match=message):
        SLIPS[message]()


JUNK = [None, True, "a", "b", "win", "", "\udc80", b"a", NESTED, GAME, BEST, object()]
JUNK += [0, 1, 2, -1, 2**32, 10**5000, 0.5, float("nan"), float("inf"), Fraction(1, 3), 1j]
JUNK += [np.eye(3), np.ones(3), np.zeros((1, 1, 1, 1)), np.array(1), np.array(["a"])]

# Hypothesis cannot print some of them, so it gets their places, and functions that give them.
junk = st.recursive(
    st.integers(0, len(JUNK) - 1).map(lambda place: JUNK[place]),
    lambda inner: (
        st.lists(inner, max_size=3)
        | st.tuples(inner, inner)
        | st.dictionaries(st.sampled_from(["a", "b", "win", 0, (0,), None]), inner, max_size=3)
    ),
    max_leaves=6,
).map(lambda value: lambda: value)

CALLS = [
    lambda x, y: ssg.read(x, property=y),
    lambda x, y: ssg.parse(str(GAME), const=x, coalition=y),
    lambda x, y: ssg.parse(x, minimise=y),
    lambda x, y: ssg.Builder().max(x, y).build(),
    lambda x, y: ssg.Builder().random("a", x).sink("b", y).build(),
    lambda x, y: ssg.from_matrices(x, target=y),
    lambda x, y: ssg.Builder().max("a", ["a"], reward=x).build(endless=y),
    lambda x, y: paid(x, discount=y),
    lambda x, y: ssg.from_matrices(np.eye(3), rewards=x, endless=y),
    lambda x, y: ssg.evaluate(GAME, x, choices=y),
    lambda x, y: ssg.check(GAME, ssg.Solution(GAME, dict.fromkeys(GAME, x), BEST.moves, y)),
    lambda x, y: ssg.solve(x, y),
    lambda x, y: ssg.solve_within(GAME, x),
    lambda x, y: ssg.check(GAME, x, y),
    lambda x, y: ssg.check(GAME, ssg.Solution(GAME, x, y)),
    lambda x, y: ssg.judge(GAME, x, y),
    lambda x, y: ssg.judge(GAME, choices=x),
    lambda x, y: ssg.judge(GAME, 1, tolerance=x, relative=y),
    lambda x, y: (GAME.probabilities(x), GAME.choices(y)),
    lambda x, y: paper.zero_set(GAME, x, y),
    lambda x, y: paper.transform(GAME, x, BEST.moves).carry_in(y),
    lambda x, y: paper.gsia(GAME, lambda step: x, lambda game, sigma: y),
]


@given(junk, junk)
def test_any_argument_gives_an_answer_or_an_error(x, y):
    refused = 0
    for call in CALLS:
        try:
            call(x(), y())
        except ssg.Error:
            refused += 1
    assert refused > 0


@pytest.fixture
def long_game(run):
    """One that takes minutes to solve exactly."""
    return ssg.parse(run("ssg", "generate", "random", "--size", "100000", "--q", "1000").stdout)


@pytest.mark.parametrize("work", [ssg.solve, lambda game: ssg.judge(game, Fraction(1, 7))])
def test_a_long_solve_lets_other_threads_run_and_stops_at_ctrl_c(long_game, work):
    """The thread could not send the signal if the solve held the lock."""

    def interrupt():
        start = time.process_time()
        while time.process_time() < start + 1:
            time.sleep(0.01)
        os.kill(os.getpid(), signal.SIGINT)

    thread = threading.Thread(target=interrupt)
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt) as stopped:
        thread.start()
        work(long_game)
    thread.join()
    signal.signal(signal.SIGINT, previous)
    assert "_core." in str(stopped.traceback[-1].statement)
    assert ssg.solve(GAME) == BEST


def test_a_lack_of_memory_is_a_memory_error(run):
    script = """if True:
        import resource, ssg
        text = "ssg 1\\n" + "".join(f"sink s{i} 1e-9999\\n" for i in range(200_000))
        size = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
        resource.setrlimit(resource.RLIMIT_AS, (size + 2**27, size + 2**27))
        for _ in range(2):
            try:
                ssg.parse(text)
            except MemoryError:
                print(ssg.solve(ssg.parse("ssg 1\\nsink s 1e-30")).value * 10**30)
    """
    ended = run("python", "-c", script)
    assert (ended.returncode, ended.stdout) == (0, "1\n1\n"), ended.stderr
