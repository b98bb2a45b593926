"""ssg-storm: has Storm build the state space of a model in the PRISM language or JANI.

The programs and `ssg.read` run it for `--builder storm`, as a child process, so that Storm's log
and aborts stay there. It reads the model from standard input, and prints a `Listing` or an error
as JSON. Storm solves nothing.
"""

import argparse
import json
import os
import re
import signal
import sys
import tempfile
from collections.abc import Sequence
from typing import Any

from ssg._core import Error
from ssg._listing import Listing
from ssg._prism_text import PrismText
from ssg._storm import add_rewards, formula_of, listing_of, member, model_type, wanted_names

_EXPORT = (
    "export the model with 'prism MODEL -explicit -exportmodel NAME.tra,lab,sta' and give NAME.tra"
)


class Storm:
    """The calls that building needs, under the names of stormpy 1 and of stormpy 2."""

    def __init__(self) -> None:
        try:
            import stormpy
        except ImportError as error:
            raise Error(
                f"building a model needs stormpy ({error}): run '{sys.executable} -m pip install "
                f"stormpy', or {_EXPORT}"
            ) from None
        self._api: Any = stormpy
        version = tuple(map(int, re.findall(r"\d+", stormpy.__version__)[:2]))
        if version and version < (1, 13):
            raise Error(f"stormpy {stormpy.__version__} is too old; install 1.13 or later")
        self._is_old = hasattr(stormpy, "build_sparse_exact_model_with_options")

    def parse_jani(self, text: str) -> Any:
        return self._api.parse_jani_model_from_string(text)[0]

    def parse_prism(self, code: str) -> Any:
        with tempfile.TemporaryFile() as file:
            file.write(code.encode())
            file.seek(0)
            path = f"/dev/fd/{file.fileno()}"
            # Simplifying would drop the variables that never change, which PRISM's answers list.
            if self._is_old:
                return self._api.parse_prism_program(path, True, False)
            return self._api.parse_prism_program(path, prism_compatibility=True, simplify=False)

    def with_constants(self, source: Any, constants: str) -> Any:
        described = (self._api if self._is_old else self._api.io).SymbolicModelDescription(source)
        values = described.parse_constant_definitions(constants)
        done = member(described, "preprocess", "instantiate_constants")(values)
        return done.as_prism_program() if hasattr(source, "modules") else done.as_jani_model()

    def formula(self, source: Any, expression: str) -> Any:
        return formula_of(self._api.parse_properties(expression, source)[0])

    def build(self, source: Any, formulas: list[Any], *, check_sums: bool) -> Any:
        # Given a single formula, Storm would explore nothing beyond the states that satisfy it.
        options = self._api.BuilderOptions(formulas * 2)
        options.set_build_all_labels()
        options.set_build_choice_labels()
        options.set_build_state_valuations()
        # With neither of these, a variable that leaves its range wraps round in silence.
        if check_sums:
            options.set_exploration_checks()
        else:
            options.set_add_out_of_bounds_state()
        if self._is_old:
            return self._api.build_sparse_exact_model_with_options(source, options)
        return self._api.build_model[self._api.Rational](source, options=options)


def build(
    text: str, constants: str, expressions: list[str], rewards: Sequence[str | int] = ()
) -> Listing:
    """The whole state space, with a label for each expression, named by its text.

    `rewards` are the structures to evaluate, by name or by their number from 1.
    """
    storm = Storm()
    prism = None if text.lstrip().startswith("{") else PrismText(text)
    if prism:
        model_type(prism.type.upper())
        source = storm.parse_prism(prism.for_storm())
    else:
        source = storm.parse_jani(text)
        model_type(source.model_type.name)
    check_constants(source, constants)
    source = storm.with_constants(source, constants)
    formulas = [parse_expression(storm, source, expression) for expression in expressions]

    names = reward_names(source, text) if rewards else []
    wanted = wanted_names(names, rewards)
    totals = [f'R{{"{name}"}}=? [C]' if name else "R=? [C]" for name in sorted(wanted)]

    model = explore(storm, source, formulas + [storm.formula(source, total) for total in totals])
    if prism:
        listing = listing_of(model, prism.players, prism.variables_in_order(source))
    else:
        listing = listing_of(model)
    listing.exact = False  # Fractions that sum to 1 are still taken as they are.
    built = [listing.labels[str(formula)] for formula in formulas]
    listing.labels = {k: v for k, v in listing.labels.items() if re.fullmatch(r"\w+", k)}
    listing.labels.update(zip(expressions, built, strict=True))
    add_rewards(listing, model, names, rewards)
    listing.rewards_in_order = prism is not None
    return listing


def reward_names(source: Any, text: str) -> list[str]:
    if hasattr(source, "modules"):
        return [structure.name for structure in source.reward_models]
    return [
        variable["name"]
        for variable in json.loads(text).get("variables", [])
        if variable.get("transient") and is_number(variable["type"])
    ]


def is_number(jani_type: Any) -> bool:
    return jani_type in ("int", "real") or (jani_type != "bool" and jani_type["kind"] == "bounded")


def explore(storm: Storm, source: Any, formulas: list[Any]) -> Any:
    """Builds the model, even if its probabilities miss a sum of 1.

    A model that a program wrote may hold rounded numbers, which PRISM takes. They are left to our
    rule for the numbers of an export.
    """
    try:
        return storm.build(source, formulas, check_sums=True)
    except RuntimeError as error:
        if "sum to one" not in str(error):
            raise
    model = storm.build(source, formulas, check_sums=False)
    labeling = model.labeling
    if labeling.contains_label("out_of_bounds") and list(labeling.get_states("out_of_bounds")):
        raise Error("an update takes a variable out of its range")
    return model


def check_constants(source: Any, constants: str) -> None:
    given = [part.partition("=")[0].strip() for part in constants.split(",") if part.strip()]
    undefined = [constant.name for constant in source.constants if not constant.defined]
    for name in given:
        if name not in undefined:
            left = ", ".join(undefined) or "none"
            raise Error(f"--const gives {name}, but the constants that lack a value are: {left}")
    if missing := [name for name in undefined if name not in given]:
        example = ",".join(f"{name}=..." for name in missing)
        raise Error(f"the model has no value for {', '.join(missing)}; give --const {example}")


def parse_expression(storm: Storm, source: Any, expression: str) -> Any:
    try:
        return storm.formula(source, expression)
    except RuntimeError:
        raise Error(
            f"'{expression}' in the property is no condition on the model's variables, formulas "
            "and constants; a label needs its double quotes"
        ) from None


def rejection(error: Exception) -> dict[str, object]:
    """Storm's complaint on one line, and the line of the model that it is about."""
    text = re.sub(r"^\w+Exception: ", "", getattr(error, "message", str(error)))
    text = " ".join(re.sub(r"/dev/fd/\d+", "the model", text).split())
    if "Exponent of power" in text or "bad_any_cast" in text:
        text += f" (it takes no root, log or mod in an exact probability; {_EXPORT})"
    line = re.search(r"(?:error at|, line) (\d+)", text)
    return {"error": f"Storm rejects the model: {text}", "line": int(line[1]) if line else 0}


def main() -> None:
    parser = argparse.ArgumentParser(
        prog="ssg-storm",
        description="Builds a model with Storm for the other programs, which run it by themselves.",
    )
    parser.add_argument("--const", default="", help="the constants, as in N=10,p=0.7")
    parser.add_argument("--label", action="append", default=[], help="an expression to label")
    parser.add_argument("--reward", action="append", default=[], help="a reward structure to build")
    parser.add_argument(
        "--reward-number", action="append", dest="reward", type=int, help="the same, counted from 1"
    )
    arguments = parser.parse_args()
    # Python's handler would wait for Storm to finish.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    text = sys.stdin.buffer.read().decode(errors="replace")
    with os.fdopen(os.dup(1), "w") as output:
        os.dup2(2, 1)  # Storm logs to standard output.
        try:
            output.write(build(text, arguments.const, arguments.label, arguments.reward).to_json())
        except Error as error:
            json.dump({"error": str(error), "line": 0}, output)
        except MemoryError:
            json.dump({"error": "Storm ran out of memory", "line": 0}, output)
        except Exception as error:
            json.dump(rejection(error), output)


if __name__ == "__main__":
    main()
