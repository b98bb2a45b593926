"""All that the benchmark asks of stormpy 2, which may live in another Python than the benchmark.

storm_worker.py build MODEL CONSTANTS TARGET PROPERTY DRN    the property calls the target "goal"
storm_worker.py default MODEL CONSTANTS PROPERTY    builds and solves in doubles, as a user would
storm_worker.py sound|exact DRN PROPERTY SECONDS    prints the fastest method's result as JSON
"""

import json
import multiprocessing
import sys
import tempfile
import time
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Any

import stormpy

#: "topological" is the default. It solves one component at a time, by the default of its mode.
METHODS = {
    "sound": [
        "topological",
        "optimistic_value_iteration",
        "interval_iteration",
        "sound_value_iteration",
    ],
    "exact": ["topological"],
}


def build(source: str, constants: str, target: str, text: str, output: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        labelled = Path(folder, "model.prism")
        labelled.write_bytes(Path(source).read_bytes() + f'\nlabel "goal" = {target};\n'.encode())
        program = stormpy.parse_prism_program(labelled, prism_compatibility=True)
    program, _ = stormpy.instantiate_constants(program, constants)
    goal = stormpy.parse_properties(text, program)
    stormpy.io.export_to_drn(stormpy.build_model[stormpy.Rational](program, goal), output)


def default_run(source: str, constants: str, text: str) -> None:
    program, _ = stormpy.instantiate_constants(stormpy.parse_prism_program(source), constants)
    query = stormpy.parse_properties(text, program)
    model = stormpy.build_model[float](program, query)
    result = stormpy.model_checking(model, query[0], only_initial_states=True)
    print("Result:", result.get_value(model.initial_states[0]))


def environment(mode: str, method: str) -> Any:
    """Its error may be 1e-6, which is the default, but absolute, as the gap of ssg's bounds is."""
    settings = stormpy.environments
    chosen = getattr(settings, mode)()
    solver = chosen.solver()
    solver.min_max().relative_termination_criterion = False
    solver.native().relative_termination_criterion = False
    if method != "topological":
        solver.min_max().method = getattr(settings.MinMaxMethod, method.upper())
        solver.native().method = getattr(settings.NativeLinearEquationSolverMethod, method.upper())
        solver.set_linear_equation_solver_type(settings.EquationSolverType.NATIVE)
    return chosen


def check(model: Any, query: Any, chosen: Any, answer: Connection) -> None:
    start = time.perf_counter()
    result = stormpy.model_checking(model, query, only_initial_states=True, environment=chosen)
    seconds = time.perf_counter() - start
    answer.send((seconds, str(result.get_value(model.initial_states[0]))))


def timed(model: Any, query: Any, chosen: Any, limit: float) -> tuple[float, str] | None:
    """Storm cannot be interrupted, so it runs in a copy of this process."""
    receiver, sender = multiprocessing.Pipe(duplex=False)
    child = multiprocessing.get_context("fork").Process(
        target=check, args=(model, query, chosen, sender)
    )
    child.start()
    sender.close()
    result = receiver.recv() if receiver.poll(limit) else None
    child.kill()
    child.join()
    return result


def fastest(mode: str, path: str, text: str, limit: float) -> dict[str, object]:
    model = stormpy.build_model_from_drn[stormpy.Rational if mode == "exact" else float](path)
    query = stormpy.parse_property(text)
    best: dict[str, object] = {"states": model.nr_states}
    for method in METHODS[mode]:
        for _ in range(3):
            result = timed(model, query, environment(mode, method), limit + 0.5)
            if result and result[0] < limit:
                limit, value = result
                best |= {"method": method.replace("_", " "), "seconds": limit, "value": value}
            if result is None or result[0] > 3:
                break
    return best


if __name__ == "__main__":
    if sys.argv[1] == "build":
        build(*sys.argv[2:])
    elif sys.argv[1] == "default":
        default_run(*sys.argv[2:])
    else:
        print(json.dumps(fastest(sys.argv[1], sys.argv[2], sys.argv[3], float(sys.argv[4]))))
