"""`ssg.verify`, and strategies in the user's terms."""

import math
import shutil
import subprocess
import sys
from fractions import Fraction
from pathlib import Path

import pytest

import ssg

# Within 1, 2 and 3 steps, the best chance of the top is 1/3, 1/2 and 2/3.
HOP = """mdp module m s : [-1..2] init 0;
  [jump]  s=0 -> 1/3 : (s'=2) + 2/3 : (s'=-1);
  [climb] s=0 -> (s'=1);
  [climb] s=1 -> 1/2 : (s'=2) + 1/2 : (s'=0);
endmodule"""
TWO = "dtmc module m s : [0..3]; [] s<2 -> (s+1)/4 : (s'=2) + (3-s)/4 : (s'=3); endmodule"


@pytest.fixture
def hop(tmp_path):
    (tmp_path / "hop.prism").write_text(HOP)
    return tmp_path / "hop.prism"


def test_a_row_for_each_property_and_setting(hop, tmp_path):
    (tmp_path / "p.props").write_text('const k; "soon": Pmax=? [F<=k s=2]; "long": S=? [s=2]')
    rows = ssg.verify(hop, tmp_path / "p.props", const={"k": range(1, 4)})
    assert [row.value for row in rows[::2]] == [Fraction(1, 3), Fraction(1, 2), Fraction(2, 3)]
    assert (rows[2].name, rows[2].constants, rows[2].refused) == ("soon", {"k": 2}, None)
    assert rows[1].value is None
    assert "long-run" in rows[1].refused
    assert len(ssg.verify(hop, tmp_path / "p.props", const="k=1", only="soon")) == 1


def test_each_kind_of_result(hop):
    truth, endless, spread, listed = ssg.verify(
        hop,
        property=[
            "P>=0.5 [F s=2]",
            "Tmax=? [F s=2]",
            "filter(range, Pmax=? [X s=2], s>0)",
            "filter(print, Pmax=? [X s=2], s=1)",
        ],
    )
    assert truth.value is False
    assert endless.value == math.inf
    assert spread.range == (Fraction(1, 2), 1)
    assert listed.states == {"(s=1)": Fraction(1, 2)}
    [bounds] = ssg.verify(hop, property="Pmin=? [F s=2]", precision=1e-3)
    assert bounds.low <= Fraction(1, 3) <= bounds.high <= bounds.low + Fraction(1, 1000)


@pytest.mark.parametrize("builder", ["ssg", "storm"])
def test_either_builder(hop, tmp_path, builder, recwarn):
    hop.write_text(HOP + ' formula top = s=2; rewards "r" [climb] true : 1; endrewards')
    (tmp_path / "p.props").write_text(
        'const k = 3; Pmax=? [F<=k top]; Pmax=? [F{"r"}<k Pmin>=1 [X top] & s>k-2]'
    )
    rows = ssg.verify(hop, tmp_path / "p.props", builder=builder)
    assert [row.value for row in rows] == [Fraction(2, 3), Fraction(2, 3)]


def test_faults_of_no_one_property_are_raised(hop):
    with pytest.raises(ssg.Error, match="there is no property"):
        ssg.verify(hop)
    with pytest.raises(ssg.Error, match="a string for property"):
        ssg.verify(hop, property=[3])


def test_the_installed_programs_check_the_evidence(hop, project, tmp_path):
    ssg.verify(hop, property="Pmin=? [G s>=0]", evidence=tmp_path / "e")
    path = {"PATH": f"{Path(sys.executable).parent}:{Path(shutil.which('grep')).parent}"}
    checked = subprocess.run([tmp_path / "e/check.sh"], env=path, capture_output=True, text=True)
    is_built = (project / "build/bin/ssg-check-verified").exists()
    assert f"all accepted by ssg-check{'-verified' if is_built else ''};" in checked.stdout
    assert subprocess.run([tmp_path / "e/confirm.sh"], env=path).returncode == 0


def test_a_strategy_in_the_users_terms(tmp_path):
    game = ssg.parse(HOP, property="Pmax=? [F<=3 s=2]")
    solution = ssg.solve(game, export_strategy=tmp_path / "s.csv")
    moves = {(move.state["steps"], move.state["s"]): move.action for move in solution.strategy}
    assert (moves[0, 0], moves[2, 0]) == ("climb", "jump")
    assert ssg.judge(game, moves=tmp_path / "s.csv")
    [move] = ssg.solve_within(ssg.parse(HOP, property="Pmin=? [G s>=0]"), 1e-6).strategy
    assert move == ssg.Move({"s": 0}, "jump", "min", 0, "0")
    assert "climb" in solution.svg()


def test_a_threshold_holds_only_in_all_initial_states():
    with pytest.warns(ssg.Note):
        game = ssg.parse(TWO + " init s<2 endinit", property="P<0.3 [F s=2]")
    solution = ssg.solve(game)
    assert game.initial_states == ("0", "1")
    assert (solution.value, solution.range) == (Fraction(1, 4), (Fraction(1, 4), Fraction(1, 2)))
    assert solution.holds is False
