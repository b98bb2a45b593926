"""Models from their source, by either builder, and stormpy's own models and answers."""

import gzip
import os
import signal
import subprocess
import sys
import time
import warnings
from fractions import Fraction
from pathlib import Path

import pytest

import ssg

stormpy = pytest.importorskip("stormpy")

RACE = Path(__file__).with_name("models") / "race.prism"
WINS = '<<first>> Pmax=? [F "won"]'

# A gambler with 2 coins wants 5. The odds are against him, so bold play is best.
GAMBLER = """mdp
const int GOAL = 5;
module gambler
  c : [0..GOAL] init 2;
  [timid] c>0 & c<GOAL -> 1/3 : (c'=c+1) + 2/3 : (c'=c-1);
  [bold]  c>0 & c<GOAL -> 1/3 : (c'=c+min(c, GOAL-c)) + 2/3 : (c'=c-min(c, GOAL-c));
endmodule
label "rich" = c=GOAL;
"""
BOLD = Fraction(15, 77)  # v2 = v4/3, v4 = (1 + 2 v3)/3, v3 = (1 + 2 v1)/3, v1 = v2/3
TIMID = Fraction(2**2 - 1, 2**5 - 1)  # the gambler's ruin

# Each module has more than 16 commands, which is where Storm starts to shuffle JANI's edges.
MEETING = (
    "mdp module a b : bool; x : [0..2];\n"
    + "".join(
        f"[{['go', '', 'own', 'stop'][i % 4]}] x!={i % 3} -> 1/{i + 2} : (x'={i % 3}) "
        f"+ {i + 1}/{i + 2} : (b'=!b);\n"
        for i in range(22)
    )
    + "endmodule module c = a [x=y, b=d, own=other] endmodule\n"
)


def one_command(command, before=""):
    return f"mdp\n{before}\nmodule m\n  x : [0..2] init 0;\n  {command}\nendmodule\n"


def built_by_stormpy(question, exact=False):
    Path("gambler.prism").write_text(GAMBLER)
    program = stormpy.parse_prism_program("gambler.prism")
    properties = stormpy.parse_properties(question, program)
    if hasattr(stormpy, "build_sparse_exact_model"):
        build = stormpy.build_sparse_exact_model if exact else stormpy.build_model
    else:
        build = stormpy.build_model[stormpy.Rational if exact else float]
    return build(program, properties), properties[0]


@pytest.fixture(params=["ssg", "storm"])
def builder(request):
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", ".*Storm built this model", ssg.Note)
        yield request.param


def test_a_game_has_its_exact_value_and_its_variables_in_prisms_order(builder):
    game = ssg.read(RACE, const={"N": 1, "p": Fraction(1, 7)}, property=WINS, builder=builder)
    best = ssg.solve(game)
    # Both walk, so v = 1/3 + (2/3)^2 v.
    assert best.value == Fraction(3, 5)
    assert " ".join(game.variables(game.initial)) == "started turn fixed fell1 x1 fell2 x2"
    assert best.values[True, 2, 5, False, 0, False, 0] == Fraction(2, 5)
    assert ssg.judge(game, values={(True, 2, 5, False, 0, False, 0): 0.4}).right
    assert "turn=2" in str(ssg.judge(game, values={(True, 2, 5, False, 0, False, 0): 0.5}))


@pytest.mark.parametrize(
    ("question", "value"),
    [
        ("<<1>> Pmax=? [F over & !(x2=N | fell1)]", Fraction(3, 5)),
        ('<<second>> Pmin=? [x1+x2 < N U "won" & min(x1, 9)>=0]', Fraction(3, 5)),
        ('<<second>> Pmax=? [G "won" => !true]', Fraction(2, 5)),
        ("<<first>> Pmax=? [F (started ? x1>=N | fell2 : false)]", Fraction(3, 5)),
    ],
)
def test_a_target_may_use_variables_formulas_and_constants(question, value, builder):
    game = ssg.read(RACE, const="N=1,p=1/7", property=question, builder=builder)
    assert ssg.solve(game).value == value


def assert_builders_agree(text, **options):
    ours = ssg.parse(text, **options)
    with pytest.warns(ssg.Note, match="Storm built this model"):
        storms = ssg.parse(text, builder="storm", **options)
    assert str(ours) == str(storms)
    for state in ours.states:
        assert list(ours.variables(state).items()) == list(storms.variables(state).items())
        assert ours.choices(state) == storms.choices(state)


@pytest.mark.filterwarnings("ignore::ssg.Note")
def test_states_and_choices_have_storms_numbers():
    assert_builders_agree(RACE.read_text(), const="N=3,p=0.7", property=WINS)
    assert_builders_agree(MEETING + "init true endinit", property="Pmax=? [F x=2 & y=0]")
    Path("meeting.prism").write_text(MEETING)
    jani, _ = stormpy.parse_prism_program("meeting.prism", simplify=False).to_jani([])
    getattr(stormpy, "io", stormpy).export_jani_to_file("meeting.jani", jani, [])
    for name in ("meeting.prism", "meeting.jani"):
        assert_builders_agree(Path(name).read_text(), property="Pmax=? [F false]")


def test_the_release_s_numbers_for_searched_initial_states_stay_within_reach():
    model, question = MEETING + "init x+y=2 & !b endinit", "Pmax=? [F x=2 & y=0]"
    with pytest.warns(ssg.Note) as notes:
        ours = ssg.parse(model, property=question)
        storms = ssg.parse(model, property=question, builder="storm")
    assert "--builder storm gives its numbers" in str(notes[0].message)
    Path("m.prism").write_text(model)
    options = stormpy.BuilderOptions()
    options.set_build_state_valuations()
    program = stormpy.parse_prism_program("m.prism", simplify=False)
    built = stormpy.build_model[stormpy.Rational](program, options=options)
    with pytest.warns(ssg.Note):
        assert str(storms) == str(ssg.read(built, property=question))
    values = ssg.solve(ours).values
    for state in storms.states:
        assert values[tuple(storms.variables(state).values())] == ssg.solve(storms).values[state]


@pytest.mark.parametrize(
    ("command", "target"),
    [
        ("[] x%2=0 -> (x'=x+1);", "x=1"),
        ("[] x=0 -> (x'=x+1);", "x%2=1"),
        ("[] x=0 -> (x'=(x+2)/2);", "x=1"),
        ("[] exactlyOneOf(x=0, x=2) -> (x'=1);", "x=1"),
        ("[] x=0 -> pow(2, x-1) : (x'=1) + 0.5 : true;", "x=1"),
    ],
)
def test_what_only_storm_reads_is_left_to_it_with_a_warning(command, target):
    with pytest.warns(ssg.Note) as notes:
        game = ssg.parse(one_command(command), property=f"Pmax=? [F {target}]")
    assert ssg.solve(game).value == 1
    assert "so it is left to Storm" in str(notes[0].message)
    assert "Storm built this model" in str(notes[1].message)


def test_the_programs_read_a_model_and_match_prisms_answer_to_it(run):
    flags = [RACE, "--const", "N=2,p=0.7", "--property", WINS]
    log = RACE.with_name("race.log")  # PRISM-games 3.2.5-dev printed it, for filter(printall, ...).
    assert "values: 21 given" in run("ssg-certify", *flags, "--values", log, check=True).stdout
    other = [*flags[:2], "N=2,p=0.6", *flags[3:], "--values"]
    refused = run("ssg-certify", *other, log)
    assert (refused.returncode, "the log is for p=0.7" in refused.stderr) == (2, True)
    wrong = run("ssg-certify", *other, "-", input=log.read_text().replace("p=0.7", "p=0.6"))
    assert (wrong.returncode, "turn=" in wrong.stdout) == (1, True)


def test_a_model_may_be_gzipped_come_from_windows_or_be_piped(run):
    text = "// Křetínský\n" + GAMBLER + "// no last line ending"
    Path("a.nm.gz").write_bytes(gzip.compress(text.replace("\n", "\r\n").encode("utf-16")))
    assert ssg.solve(ssg.read("a.nm.gz", target="rich")).value == BOLD
    assert "= 3/31" in run("ssg", "solve", "-", "--target", "rich", "--minimise", input=text).stdout


def test_jani(builder):
    Path("gambler.prism").write_text(GAMBLER)
    jani, _ = stormpy.parse_prism_program("gambler.prism", simplify=False).to_jani([])
    getattr(stormpy, "io", stormpy).export_jani_to_file("gambler.jani", jani, [])
    game = ssg.read("gambler.jani", property='Pmin=? [F "rich" & c>4]', builder=builder)
    assert ssg.solve(game).value == TIMID


def test_rounded_numbers_in_a_model_are_taken_with_a_note(builder):
    model = one_command("[] x=0 -> 0.3333333333 : (x'=1) + 0.6666666666 : (x'=2);")
    with pytest.warns(ssg.Note) as notes:
        game = ssg.parse(model, property="Pmax=? [F x=1]", builder=builder)
    assert "changed 2 rounded numbers" in str(notes[-1].message)
    assert ssg.solve(game).value == Fraction(1, 3)
    with pytest.raises(ssg.Error, match="cannot be read as written"):
        ssg.parse(model, property="Pmax=? [F x=1]", as_written=True, builder=builder)


FAULTY = {
    "no value for N, q; give --const N=...,q=...": one_command("", "const N; const double q;"),
    "<text>:5: Storm rejects the model: .*expecting": one_command("[] x=0 -> (x'=y);"),
    "out-of-bounds value .3. for the variable 'x'": one_command("[] true -> (x'=x+1);"),
    "out.of.(its range|bounds)": one_command("[] true -> 0.9999999999 : (x'=x+1);"),
    "sum to 0.9, not 1": one_command("[] x=0 -> 0.9 : (x'=1);"),
    "a division by zero": one_command("[] x=0 -> 1/x : (x'=1);"),
    "no root, log or mod": one_command("[] x=0 -> pow(0.5, 0.5) : (x'=1);"),
    "continuous-time": one_command("").replace("mdp", "stochastic"),
    "concurrent": one_command("").replace("mdp", "csg"),
    "'.x = 1.' in the property is no condition": one_command("").replace("x :", "y :"),
}


@pytest.mark.parametrize("message", FAULTY)
def test_a_faulty_model_gets_its_message_and_storm_prints_nothing(message, capfd):
    with pytest.raises(ssg.Error, match=message):
        ssg.parse(FAULTY[message], property="Pmax=? [F x=1]", builder="storm")
    assert capfd.readouterr() == ("", "")


def test_a_constant_that_the_model_does_not_ask_for_is_named(builder):
    with pytest.raises(ssg.Error, match="gives M, but the constants that lack a value are: N, p"):
        ssg.read(RACE, const={"M": 1}, property=WINS, builder=builder)


ENDLESS = one_command("[] true -> (x'=x+1);").replace("2]", "2000000000]")


def test_ctrl_c_from_a_terminal_is_a_keyboard_interrupt(builder):
    code = (
        f"import ssg; print(flush=True); ssg.parse({ENDLESS!r}, target='init', builder='{builder}')"
    )
    with subprocess.Popen(
        [sys.executable, "-c", code],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as python:
        python.stdout.readline()
        time.sleep(1)
        os.killpg(python.pid, signal.SIGINT)
        assert python.stderr.read().decode().endswith("\nKeyboardInterrupt\n")


@pytest.mark.parametrize("end", [signal.SIGTERM, signal.SIGKILL])
def test_storm_ends_when_the_program_is_ended(end):
    Path("huge.prism").write_text(ENDLESS)
    command = [Path(sys.executable).with_name("ssg"), "solve", "huge.prism", "--target", "init"]
    with subprocess.Popen([*command, "--builder", "storm"]) as parent:
        children = Path(f"/proc/{parent.pid}/task/{parent.pid}/children")
        while not (child := children.read_text().strip()):
            assert parent.poll() is None
            time.sleep(0.05)
        time.sleep(0.2)
        parent.send_signal(end)

    def is_running():
        try:
            return Path(f"/proc/{child}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
        except OSError:
            return False

    for _ in range(200):
        if not is_running():
            return
        time.sleep(0.05)
    os.kill(int(child), signal.SIGKILL)
    pytest.fail("Storm went on")


@pytest.mark.filterwarnings("ignore::ssg.Note")
@pytest.mark.parametrize("exact", [False, True])
def test_stormpys_model_result_and_scheduler_are_taken_as_they_are(exact):
    model, question = built_by_stormpy("Pmax=? [F c>=GOAL & c!=0]", exact)
    game = ssg.read(model, property=question)
    assert ssg.solve(game).value == BOLD
    result = stormpy.model_checking(model, question, extract_scheduler=True)
    scheduler = result.get_scheduler() if hasattr(result, "get_scheduler") else result.scheduler
    assert ssg.judge(game, values=result, moves=result, complete=True).right
    assert ssg.judge(game, choices=scheduler).right

    opposite = ssg.parse(GAMBLER, property='Pmin=? [F "rich"]')
    verdict = ssg.judge(opposite, values=result, moves=scheduler)
    assert (verdict.values_are_right, verdict.moves_are_right) == (False, False)


@pytest.mark.filterwarnings("ignore::ssg.Note")
def test_a_filtered_result_and_a_threshold():
    model, question = built_by_stormpy('Pmax=? [F "rich"]')
    result = stormpy.model_checking(model, question)
    old_name = "create_filter_initial_states_sparse"
    result.filter((getattr(stormpy, old_name, None) or stormpy.create_filter_initial_states)(model))
    assert "values: 1 given" in str(ssg.judge(ssg.read(model, target="rich"), values=result))

    model, question = built_by_stormpy('P>0.05 [F "rich"]')
    result = stormpy.model_checking(model, question)
    assert ssg.judge(ssg.read(model, property=question), values=result).right
    assert not ssg.judge(ssg.read(model, property='P>0.1 [F "rich"]'), values=result).right


def test_stormpys_objects_in_the_wrong_place(gamble):
    model, question = built_by_stormpy('Pmax=? [F "rich"]', exact=True)
    result = stormpy.model_checking(model, question, extract_scheduler=True)
    larger = ssg.read(RACE, const="N=1,p=0.5", property=WINS)
    for message, slip in {
        "expected a sparse model": lambda: ssg.read(question, target="rich"),
        "built without them": lambda: ssg.read(model, property="Pmax=? [F c=5]"),
        "built already": lambda: ssg.read(model, target="rich", const="N=1"),
        "expected the result": lambda: ssg.judge(gamble, values=model),
        "is for 6 states": lambda: ssg.judge(larger, moves=result),
        "no scheduler": lambda: ssg.judge(gamble, moves=stormpy.model_checking(model, question)),
    }.items():
        with pytest.raises(ssg.Error, match=message):
            slip()
