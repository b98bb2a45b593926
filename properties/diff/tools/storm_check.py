"""Checks one property with Storm, and prints its result for each state. It needs only stormpy.

    python3 storm_check.py MODEL PROPERTY [--scheduler] [--built] [STORM'S OPTIONS]

MODEL ends in .prism, .drn or .umb. --built writes the model that Storm has built to built.drn.
The other options are those of Storm's command line, such as --exact, --sound or
--minmax:method svi. With no arguments, each line of standard input holds those of one check, after
the name of this script and between tabs.
"""

import ctypes
import functools
import json
import re
import sys
from typing import Any

import stormpy

# Release 2 has renamed most of the interface.
NEW = int(stormpy.__version__.split(".")[0]) >= 2
OWN_OPTIONS = ("--scheduler", "--built")


@functools.cache
def environment(options: tuple[str, ...]) -> Any:
    if NEW:
        stormpy.developer.set_from_exploded_string(list(options))
        return stormpy.developer.EnvironmentBuilder.build_environment()
    stormpy.set_settings(list(options))
    return stormpy.Environment()


def build_prism(path: str, exact: bool) -> Any:
    program = stormpy.parse_prism_program(path)
    options = stormpy.BuilderOptions()
    options.set_build_all_labels()
    options.set_build_all_reward_models()
    options.set_build_state_valuations()
    options.set_build_choice_labels()
    if NEW:
        return stormpy.build_model[stormpy.Rational if exact else float](program, options=options)
    if exact:
        return stormpy.build_sparse_exact_model_with_options(program, options)
    return stormpy.build_sparse_model_with_options(program, options)


def build_drn(path: str, exact: bool) -> Any:
    if NEW:
        return stormpy.build_model_from_drn[stormpy.Rational if exact else float](path)
    if exact:
        raise RuntimeError("before release 2, stormpy builds no exact model from a DRN file")
    return stormpy.build_model_from_drn(path)


def build_umb(path: str, exact: bool) -> Any:
    names = stormpy.io if NEW else stormpy
    if not hasattr(names, "UmbImportOptions"):
        raise RuntimeError("this release of stormpy reads no UMB file")
    options = names.UmbImportOptions()
    types = {name.lower(): value for name, value in names.UmbImportValueType.__members__.items()}
    options.value_type = types["rational" if exact else "double"]
    return (stormpy.build_model_from_umb if NEW else stormpy.build_from_umb)(path, options=options)


def export(model: Any) -> None:
    names = stormpy.io if NEW else stormpy
    options = getattr(names, "DirectEncodingExporterOptions", None) or names.DirectEncodingOptions
    settings = options()
    if hasattr(settings, "output_precision"):
        settings.output_precision = 17
    names.export_to_drn(model, "built.drn", options=settings)


def parsed(formula: str) -> Any:
    parse = stormpy.parse_properties if NEW else stormpy.parse_properties_without_context
    try:
        return parse(formula)[0]
    except Exception as error:  # Its type differs between releases.
        raise RuntimeError("Storm does not support the syntax of this property") from error


def state_name(model: Any, state: int) -> str:
    """By its variables where it has any, since Storm numbers states as it meets them."""
    if not model.has_state_valuations():
        return str(state)
    valuations = model.state_valuations
    text = (
        valuations.to_json(state) if hasattr(valuations, "to_json") else valuations.get_json(state)
    )
    pairs = (f"{name}={json.dumps(value)}" for name, value in (json.loads(str(text)) or {}).items())
    return f"({','.join(pairs)})"


def result_text(result: Any, state: int, is_reward: bool) -> str:
    if not NEW:
        # Before release 2, this fraction stands for infinity.
        return re.sub("^100000000000$", "inf", str(result.at(state)))
    text = str(result.get_value(state))
    if not result.has_lower_bounds() and not result.has_upper_bounds():
        return text
    most = "inf" if is_reward else 1
    low = result.get_lower_bound(state) if result.has_lower_bounds() else 0
    high = result.get_upper_bound(state) if result.has_upper_bounds() else most
    return f"{text} Solution bounds: [{low}, {high}]"


def choice_text(model: Any, state: int, choice: Any) -> str:
    """By its action where there is one, since Storm also puts choices in an order of its own."""
    if not choice.defined:
        return "undefined"
    index = choice.get_deterministic_choice()
    if not model.has_choice_labeling():
        return str(index)
    row = model.transition_matrix.get_row_group_start(state) + index
    return ",".join(model.choice_labeling.get_labels_of_choice(row)) or str(index)


def check(path: str, formula: str, *options: str) -> None:
    print("Storm, from stormpy", stormpy.__version__, flush=True)
    settings = environment(tuple(option for option in options if option not in OWN_OPTIONS))
    build = {"prism": build_prism, "drn": build_drn, "umb": build_umb}[path.rsplit(".", 1)[-1]]
    model = build(path, "--exact" in options and "floats" not in options)
    if "--built" in options:
        export(model)
    print("Model checking:", formula, flush=True)
    question = parsed(formula)
    result = stormpy.model_checking(
        model, question, extract_scheduler="--scheduler" in options, environment=settings
    )
    scheduler = None
    if result.has_scheduler() if NEW else result.has_scheduler:
        scheduler = result.get_scheduler() if NEW else result.scheduler
    is_reward = formula.lstrip().startswith(("R", "T"))
    lines = []
    for state in range(model.nr_states):
        name = state_name(model, state)
        lines.append(f"state {name}: {result_text(result, state, is_reward)}")
        if scheduler is not None:
            lines.append(f"choice {name}: {choice_text(model, state, scheduler.get_choice(state))}")
    say("\n".join(lines))


def say(text: str) -> None:
    """After whatever Storm's C++ has printed."""
    ctypes.pythonapi.fflush(None)
    sys.stdout.write(f"\n{text}\n")
    sys.stdout.flush()


def checked(arguments: list[str]) -> bool:
    try:
        check(*arguments)
    except Exception as error:  # Whatever Storm throws is its answer.
        say(f"Error: {error}")
        return False
    return True


def main() -> int:
    if len(sys.argv) > 1:
        return 0 if checked(sys.argv[1:]) else 1
    for line in sys.stdin:
        checked(line.rstrip("\n").split("\t")[1:])
        say("ssg-diff: done")
    return 0


if __name__ == "__main__":
    sys.exit(main())
