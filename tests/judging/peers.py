"""Judges what real PRISM and real Storm print for random models, against the source and against
each export. It fails if a right answer is called wrong, or a wrong one right without a caveat.

    build/venv/bin/python tests/judging/peers.py --models 2000 --prism FOLDER/bin/prism

For one model in three, the tools are also asked for the opposite direction, which gives real
answers that are wrong. Without --prism, only Storm runs. stormpy has no command line, so Storm's
log is put together from what it prints for the model, the property and the result.
"""

import argparse
import json
import os
import shutil
import subprocess
import sys
import tempfile
import warnings
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import stormpy
from random_models import RandomModel

import ssg

PROJECT = Path(__file__).resolve().parents[2]
CERTIFY = Path(sys.executable).with_name("ssg-certify")
# How a report says that it has taken the moves in one of several ways.
CAVEATS = "ambiguous: ", "note: the numbers were taken "


@dataclass
class Answer:
    tool: str
    form: str
    file: str
    is_right: bool

    @property
    def is_strategy(self):
        return self.form.startswith("strategy")


class Prism:
    """One Java process serves all runs. If PRISM ends it, it is started again."""

    def __init__(self, script):
        self.script, self.process = script, None
        shutil.copy(PROJECT / "properties/diff/tools/PrismLoop.java", ".")
        subprocess.run(["javac", "-proc:none", "PrismLoop.java"], check=True)

    def run(self, *arguments):
        """The log, or None if PRISM gave no result."""
        if self.process is None or self.process.poll() is not None:
            main = "-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Xbootclasspath/a:. PrismLoop"
            self.process = subprocess.Popen(
                [self.script],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                text=True,
                env=os.environ | {"PRISM_MAINCLASS": main},
            )
        self.process.stdin.write("\t".join(arguments) + "\n")
        self.process.stdin.flush()
        log = ""
        for line in self.process.stdout:
            if line == "ssg-diff: done\n":
                return log if "\nResult: " in log and "\nError" not in log else None
            log += line
        self.process.wait()
        return None


def rows_of(path):
    return [line.split() for line in Path(path).read_text().splitlines() if line[:1] != "#"]


def prisms_answers(prism, model, question, name):
    common = ["m.prism", "-const", f"p={model.p}", "-explicit"]
    exports = ["-exportmodel", "prism.tra,lab,sta,srew", "-exportmodel", "prism.umb"]
    log = prism.run(*common, "-pf", question, *exports, "-exportvector", f"{name}.vec")
    if log is None:
        return
    (header,), *listed = rows_of("prism.sta")
    states = []
    for (row,) in listed:
        pairs = zip(header[1:-1].split(","), row.split(":")[1][1:-1].split(","), strict=True)
        values = {variable: json.loads(text) for variable, text in pairs}
        states.append(model.variables.index((values["x"], values["b"])))
    claims = dict(zip(states, (float(v) for (v,) in rows_of(f"{name}.vec")), strict=True))
    Path(f"{name}.log").write_text(log)
    yield Answer("PRISM", "log", f"{name}.log", model.are_right({0: claims[0]}))
    yield Answer("PRISM", "vector", f"{name}.vec", model.are_right(claims))
    if log := prism.run(*common, "-pf", f"filter(printall, {question})"):
        Path(f"{name}.all").write_text(log)
        yield Answer("PRISM", "log, all states", f"{name}.all", model.are_right(claims))
    if model.type == "dtmc" or model.path == "F<=3":
        return
    forms = {"indices": "type=indices", "actions": "type=actions", "induced": "type=induced"}
    forms["rows"] = "type=actions,states=false"
    for form, options in forms.items():
        if not prism.run(
            *common, "-pf", question, "-exportstrat", f"{name}.{form}:{options},reach=false"
        ):
            return
    choices, actions = {}, {}
    for state, number, target, p, *action in rows_of("prism.tra")[1:]:
        key = states[int(state.split(":")[0])], int(number)
        choices.setdefault(key, {})[states[int(target)]] = float(p)
        actions[key] = "".join(action)

    def sharing(state, action):
        """An action stands for the best of the choices that have it."""
        return [choices[key] for key in choices if key[0] == state and actions[key] == action]

    numbers = (map(int, row.split("=")) for (row,) in rows_of(f"{name}.indices"))
    picked = [(states[s], number) for s, number in numbers if number >= 0]
    by_action = {key[0]: sharing(key[0], actions[key]) for key in picked}
    # The induced model also has a move where the strategy has none.
    kept = {states[int(s)]: "".join(action) for s, _, _, *action in rows_of(f"{name}.induced")[1:]}
    options = {"indices": {key[0]: [choices[key]] for key in picked}, "actions": by_action}
    options |= {"rows": by_action, "induced": {s: sharing(s, action) for s, action in kept.items()}}
    # Older versions write these with a blank.
    rows = Path(f"{name}.rows")
    rows.write_text(rows.read_text().replace("=\n", " null\n").replace("=", " "))
    for form in forms:
        is_right = model.are_optimal(options[form], states)
        yield Answer("PRISM", f"strategy, {form}", f"{name}.{form}", is_right)


def storms_model(model, question, stops, is_described):
    program, _ = stormpy.instantiate_constants(
        stormpy.parse_prism_program("m.prism"), f"p={model.p}"
    )
    [parsed] = stormpy.parse_properties(question, program)
    formulas = [parsed.get_raw_formula()]
    options = stormpy.BuilderOptions(formulas) if stops else stormpy.BuilderOptions(build_full=True)
    options.set_build_choice_origins(False)
    options.set_build_state_valuations(is_described)
    options.set_build_choice_labels(is_described)
    return stormpy.build_model[float](program, options=options), parsed


def storms_answers(model, question, name, stops):
    built, parsed = storms_model(model, question, stops, True)
    bare, _ = storms_model(model, question, stops, False)
    has_moves = model.type == "mdp" and model.path != "F<=3"
    result = stormpy.model_checking(built, parsed, extract_scheduler=has_moves)
    build = "stopped" if stops else "full"
    tool, name = f"Storm, {build}", f"{name}-{build}"
    stormpy.io.export_to_drn(built, f"{build}.drn")
    stormpy.io.export_to_drn(bare, f"{build}-bare.drn")
    stormpy.io.export_to_umb(built, f"{build}.umb")
    states = []
    for state in range(built.nr_states):
        x, b = model.variables[0]
        values = {"x": x, "b": b} | (json.loads(str(built.state_valuations.to_json(state))) or {})
        states.append(model.variables.index((values["x"], values["b"])))
    claims = dict(zip(states, result.get_value_vector(), strict=True))

    def answer(form, text, is_right):
        file = f"{name}.{form.replace(', ', '-').replace(' ', '-')}"
        Path(file).write_text(text)
        return Answer(tool, form, file, is_right)

    log = (
        f"Storm 2.0.0\n\nCommand line arguments: --prism m.prism --constants p={model.p}\n"
        f'{built}\nModel checking property "1": {parsed.get_raw_formula()} ...\n'
        f"Result (for initial states): {claims[0]:.10g}\n"
    )
    yield answer("log", log, model.are_right({0: claims[0]}))
    yield answer("vector", str(result), model.are_right(claims))
    yield answer("vector, JSON", json.dumps(list(claims.values())), model.are_right(claims))
    yield answer("vector, lines", "\n".join(map(str, claims.values())), model.are_right(claims))
    if not has_moves or not result.has_scheduler():
        return
    scheduler, matrix, moves = result.get_scheduler(), built.transition_matrix, {}
    for number, state in enumerate(states):
        choice = scheduler.get_choice(number)
        is_end = state in model.targets or (model.path == "U" and state in model.avoided)
        if choice.defined and not is_end:
            row = matrix.get_row(
                matrix.get_row_group_start(number) + choice.get_deterministic_choice()
            )
            moves[state] = [{states[entry.column]: entry.value for entry in row}]
    is_right = model.are_optimal(moves, states)
    for suffix, shown in ("", built), (", bare", bare):
        yield answer(f"strategy, text{suffix}", scheduler.to_str(shown), is_right)
        yield answer(f"strategy, JSON{suffix}", scheduler.to_json_str(shown), is_right)


def on_source(model, answer):
    """By the program. A log is left to say what it answers."""
    command = [CERTIFY, "m.prism", "--strategy" if answer.is_strategy else "--values", answer.file]
    if not answer.form.startswith("log"):
        command += ["--const", f"p={model.p}", "--property", model.property(model.maximises)]
    done = subprocess.run(command, capture_output=True, text=True, timeout=60, check=False)
    assert done.returncode in (0, 1, 2) and "internal error" not in done.stderr, done
    return ["right", "wrong", "no verdict"][done.returncode], done.stdout + done.stderr


def on_export(game, answer):
    try:
        verdict = ssg.judge(game, **{"moves" if answer.is_strategy else "values": answer.file})
    except ssg.Error as error:
        return "no verdict", str(error)
    return "right" if verdict else "wrong", str(verdict)


def try_model(seed, prism):
    """Yields each answer, with a model that it was judged on, the verdict and the report."""
    model = RandomModel(seed)
    for old in [*Path().glob("*.tra"), *Path().glob("*.umb"), *Path().glob("*.drn")]:
        old.unlink()
    Path("m.prism").write_text(model.text)
    answers = []
    for is_opposite in [True, False] if seed % 3 == 0 and model.type != "dtmc" else [False]:
        maximises, name = model.maximises != is_opposite, "opposite" if is_opposite else "asked"
        found = list(prisms_answers(prism, model, model.property(maximises), name)) if prism else []
        for stops in (True, False) if model.type != "smg" else ():
            question = model.property(maximises, as_export=not stops)
            found += storms_answers(model, question, name, stops)
        # A log says what it answers, so that of the opposite is no wrong answer to this question.
        answers += [a for a in found if not (is_opposite and a.form.startswith("log"))]
    games = {}
    for path in sorted([*Path().glob("*.tra"), *Path().glob("*.umb"), *Path().glob("*.drn")]):
        is_stopped = path.name.startswith("stopped")
        with suppress(ssg.Error):
            games[path.name] = ssg.read(
                path, property=model.property(model.maximises, not is_stopped)
            )
    for answer in answers:
        yield answer, "source", *on_source(model, answer)
        for name, game in games.items():
            yield answer, name, *on_export(game, answer)


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("--models", type=int, default=100)
    parser.add_argument("--seed", type=int, default=0, help="that of the first model")
    parser.add_argument("--prism", type=os.path.abspath, help="the script of PRISM-games")
    parser.add_argument(
        "--keep", type=os.path.abspath, help="a folder for each false verdict's files"
    )
    parser.add_argument("--counts", type=os.path.abspath, help="a JSON file for the counts by form")
    arguments = parser.parse_args()
    warnings.simplefilter("ignore", ssg.Note)
    counts = Counter()
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        prism = Prism(arguments.prism) if arguments.prism else None
        for seed in range(arguments.seed, arguments.seed + arguments.models):
            for answer, judged_on, verdict, report in try_model(seed, prism):
                truth = "right" if answer.is_right else "wrong"
                has_caveat = verdict == "right" and any(caveat in report for caveat in CAVEATS)
                shown = "right, with a caveat" if has_caveat else verdict
                counts[truth, shown, answer.tool, answer.form, judged_on] += 1
                if has_caveat or verdict in (truth, "no verdict"):
                    continue
                print(f"model {seed}: {answer.file} is {truth}; on {judged_on}, called {verdict}")
                print(report)
                if arguments.keep:
                    shutil.copytree(".", f"{arguments.keep}/{seed}", dirs_exist_ok=True)
    if arguments.counts:
        Path(arguments.counts).write_text(json.dumps(list(counts.items())))
    totals = Counter()
    for (truth, verdict, *_), count in counts.items():
        totals[truth, verdict] += count
    for (truth, verdict), count in sorted(totals.items()):
        print(f"{truth} answers, with the verdict '{verdict}': {count}")
    false_verdicts = totals["right", "wrong"] + totals["wrong", "right"]
    return false_verdicts > 0 or not totals["right", "right"] or not totals["wrong", "wrong"]


if __name__ == "__main__":
    sys.exit(main())
