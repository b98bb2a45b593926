"""Models with rewards, from either builder and from stormpy."""

import math
from fractions import Fraction
from pathlib import Path

import pytest

import ssg

stormpy = pytest.importorskip("stormpy")
pytestmark = pytest.mark.filterwarnings("ignore::ssg.Note")

# A try gets home with the chance 1/3, so three are needed on average. The ditch keeps its guest.
TRIP = """mdp
module trip
  x : [0..2];
  [try]  x=0 -> 1/3 : (x'=1) + 2/3 : true;
  [jump] x=0 -> (x'=2);
  []     x>0 -> true;
endmodule
label "home" = x=1;
rewards "time" x=0 : 1/7; endrewards
rewards "fuel" [try] true : 2; [jump] true : 5; endrewards
rewards "debt" true : -1; endrewards
"""
VALUES = {
    'R{"time"}min=? [F "home"]': Fraction(3, 7),
    'R{"fuel"}max=? [F x=1]': math.inf,
    'R{"fuel"}min=? [C]': 5,
    'R{"fuel"}max=? [Cdiscount=0.9]': 5,
    'Tmin=? [F "home"]': 3,
}


def built_by_stormpy(question, number=float):
    Path("trip.prism").write_text(TRIP)
    program = stormpy.parse_prism_program("trip.prism")
    properties = stormpy.parse_properties(question, program)
    return stormpy.build_model[number](program, properties), properties[0]


@pytest.mark.parametrize("question", VALUES)
def test_our_builder_and_stormpy_give_the_closed_form(question):
    assert ssg.solve(ssg.parse(TRIP, property=question)).value == VALUES[question]
    model, parsed = built_by_stormpy(question)
    game = ssg.read(model, property=parsed)
    assert ssg.solve(game).value == VALUES[question]
    assert ssg.judge(game, values=stormpy.model_checking(model, parsed), tolerance=1e-4).right


def test_stormpys_exact_result_and_scheduler():
    model, question = built_by_stormpy('R{"time"}min=? [F "home"]', stormpy.Rational)
    result = stormpy.model_checking(model, question, extract_scheduler=True)
    game = ssg.read(model, property=question)
    assert ssg.judge(game, values=result, moves=result).right
    assert ssg.evaluate(game, result) == {
        "0": Fraction(3, 7),
        "1": 0,
        "2": math.inf,
        "0.0": Fraction(2, 7),
    }


@pytest.mark.parametrize("structure", ['{"fuel"}', "{2}"])
def test_storms_builder_makes_the_game_that_ours_does(structure):
    question = f'R{structure}max=? [Fc "home"]'
    game = ssg.parse(TRIP, property=question, builder="storm")
    assert game == ssg.parse(TRIP, property=question)
    assert ssg.solve(game).value == 6


@pytest.mark.parametrize("builder", ["ssg", "storm"])
def test_jani(builder):
    Path("trip.prism").write_text(TRIP)
    jani, _ = stormpy.parse_prism_program("trip.prism", simplify=False).to_jani([])
    stormpy.io.export_jani_to_file("trip.jani", jani, [])
    game = ssg.read("trip.jani", property='R{"fuel"}min=? [F "home"]', builder=builder)
    assert ssg.solve(game).value == 6


def test_rewards_on_the_transitions_of_explicit_files():
    Path("m.tra").write_text("dtmc\n0 0 0.75\n0 1 0.25\n1 1 1\n")
    Path("m.lab").write_text("#DECLARATION\ninit home\n#END\n0 init\n1 home\n")
    Path("m.trew").write_text("0 0 2\n0 1 0.5\n")
    model = stormpy.build_model_from_explicit("m.tra", "m.lab", transition_rewards="m.trew")
    assert ssg.solve(ssg.read(model, property='R=? [F "home"]')).value == Fraction(13, 2)


def test_a_threshold_may_be_held_against_infinity():
    for relation, holds in ("<=1000", False), (">6", False), (">=6", True):
        game = ssg.parse(TRIP, property=f'R{{"fuel"}}{relation} [F "home"]')
        assert ssg.solve(game).holds is holds
    assert ssg.solve(ssg.parse(TRIP, property="T>1000 [F false]")).holds


def test_a_structure_that_cannot_be_used_is_named():
    Path("trip.prism").write_text(TRIP)
    model = stormpy.build_model(stormpy.parse_prism_program("trip.prism"))
    for structure, message in {
        '{"debt"}': 'negative rewards are not supported, and the reward structure "debt"',
        '{"gas"}': 'unknown reward structure "gas"; .* "debt", "fuel", "time"',
        "": "does not tell which reward structure comes first",
    }.items():
        with pytest.raises(ssg.Error, match=message):
            ssg.read(model, property=f'R{structure}min=? [F "home"]')
