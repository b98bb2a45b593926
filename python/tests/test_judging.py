"""Judging beyond values and optimal moves: losses, certificates, logs and real Storm's answers."""

import subprocess
import sys
from fractions import Fraction
from pathlib import Path

import pytest
from brute_force import true_values
from hypothesis import given, settings
from hypothesis import strategies as st

import ssg
import ssg.strategies

pytestmark = pytest.mark.filterwarnings("ignore::ssg.Note")


@pytest.fixture
def printed(project):
    return project / "tests/judging/printed"


def test_values_may_come_with_no_move(gamble):
    assert ssg.judge(gamble, values=ssg.solve(gamble).values, moves={}).right
    assert not ssg.judge(gamble, values={"home": 0.5}, moves={}).right
    assert not ssg.judge(gamble, values={"home": 2 / 3}, moves={}, complete=True).moves_are_right


def test_a_strategy_may_lose_a_little(gamble):
    """MIN concedes 3/4 in place of 2/3."""
    assert ssg.judge(gamble, moves={"gate": "safe"}, loss=Fraction(1, 12)).right
    assert not ssg.judge(gamble, moves={"gate": "safe"}, loss=0.08).right


def test_a_certificate_is_judged_as_a_proof(printed):
    game = ssg.read(printed / "detour.prism", const="p=3/4", target="goal")
    verdict = ssg.judge(game, certificate=printed / "detour-pmax.json")
    assert (verdict.right, verdict.details["certificate"]["low"]) == (True, "23/32")
    assert not ssg.judge(game, certificate=printed / "detour-doubles.json").right
    with pytest.raises(ssg.Error, match="judged alone"):
        ssg.judge(game, values=0.5, certificate=printed / "detour-pmax.json")


def test_an_open_verdict_is_an_error_that_names_the_way_out(printed):
    game = ssg.read(printed / "detour.prism", const="p=3/4", target="goal")
    Path("v").write_text("4 0.5")
    with pytest.raises(ssg.Error, match="--numbering storm"):
        ssg.judge(game, values="v")
    assert ssg.judge(game, values="v", numbering="storm").right
    assert not ssg.judge(game, values="v", numbering="model").right
    with pytest.raises(ssg.Error, match="unknown numbering"):
        ssg.judge(game, values="v", numbering="mine")


def test_a_log_is_compared_with_the_question(printed):
    source = printed / "detour.prism"
    asked = {"const": "p=3/4", "property": 'Pmax=? [F !"goal" & "over"]'}
    Path("log").write_text('Model checking: Pmax=? [ F !("goal"&"over") ]\nResult: 0.0\n')
    with pytest.raises(ssg.Error, match="answers another question"):
        ssg.judge(ssg.read(source, **asked), values="log")
    with pytest.raises(ssg.Error, match="may be another question"):
        ssg.judge(ssg.parse(source.read_text(), **asked), values="log")
    Path("log").write_text('Model checking: Pmax=? [ F (!"goal")&("over") ]\nResult: 0.0\n')
    assert not ssg.judge(ssg.parse(source.read_text(), **asked), values="log").right


def test_stormpys_objects_are_judged_on_the_source_though_it_stopped_at_the_target(printed):
    stormpy = pytest.importorskip("stormpy")
    text = (printed / "detour.prism").read_text().replace("double p;", "double p = 3/4;")
    Path("m.prism").write_text(text)
    program = stormpy.parse_prism_program("m.prism")
    [question] = stormpy.parse_properties('Pmax=? [F "goal"]', program)
    model = stormpy.build_model(program, [question])
    result = stormpy.model_checking(model, question, extract_scheduler=True)
    game = ssg.read("m.prism", property=question)
    assert (model.nr_states, len(game.states)) == (6, 7)
    assert ssg.judge(game, values=result, moves=result, complete=True).right


def test_no_right_answer_of_real_storm_is_called_wrong(project):
    pytest.importorskip("stormpy", minversion="2")
    command = [sys.executable, "-B", project / "tests/judging/peers.py", "--models", "12"]
    done = subprocess.run(command, capture_output=True, text=True, timeout=600, check=False)
    assert done.returncode == 0, done.stdout + done.stderr


def rounded_outwards(project, game, floats):
    """Whether the manual's recipe gives a proof, and the most that its bounds are apart."""
    ssg.write(game, "g.ssg")
    Path("v").write_text("".join(f"{x} {value!r}\n" for x, value in floats.items()))
    script = project / "docs/examples/round_outwards.py"
    with Path("c").open("w") as out:
        subprocess.run([sys.executable, "-S", script, "g.ssg", "v"], stdout=out, check=True)
    assert ssg.check(game, "c", tolerance=1)
    return ssg.judge(game, certificate="c").details["certificate"]["gap"]


def test_the_recipe_turns_any_floats_into_a_certificate_and_good_ones_into_a_tight_one(project):
    @settings(max_examples=40)
    @given(ssg.strategies.games(max_vertices=8), st.randoms(use_true_random=False))
    def check(game, dice):
        truth = true_values(game)
        near = {x: float(v) + dice.uniform(-1e-13, 1e-13) for x, v in truth.items()}
        assert rounded_outwards(project, game, near) < 1e-11
        rounded_outwards(project, game, {x: dice.uniform(-0.1, 1.1) for x in truth})

    check()
