"""From a model's source to its answer, as whole processes: against Storm and PRISM-games."""

import os
import re
import shutil
from pathlib import Path

import prism_games
import storm
from measuring import (
    BIN,
    PRECISION,
    ROOT,
    Bench,
    BenchError,
    Command,
    Comparison,
    figure,
    mean_ratio,
    print_head,
    print_row,
    skip,
)

EXAMPLES = Path(os.environ.get("SSG_BENCH_SMGS", ROOT.parent / "prism-games/prism-examples/smgs"))
AGAINST_STORM = "From source, against Storm's default run"
AGAINST_PRISM = "From source, against PRISM-games' default run"

#: Among the examples of PRISM-games: each file, its constants, and a property.
GAMES = {
    "dice": ("simple/dice.prism", "N=50", '<<P1>> Pmax=? [F "p1win"]'),
    "two-investors": (
        "investor/two_investors.prism",
        "",
        '<<investor1>> Pmax=? [F "done1" & v>5]',
    ),
    "team-form": (
        "team-form/team-form-offline-fc-4.prism",
        "",
        "<<1,2,3>> Pmax=? [F task1_completed]",
    ),
}


def compare_one(
    bench: Bench, group: str, name: str, question: tuple[Path, str, str], peer: Command
) -> Comparison | None:
    model, constants, query = question
    flags = [f"--const={constants}"] if constants else []
    ours = bench.best(
        [BIN / "ssg", "solve", model, *flags, "--property", query, "--precision", PRECISION]
    )
    theirs = bench.best(peer)
    if ours is None or theirs is None:
        print_row(name, bench.time_of(ours), bench.time_of(theirs), "", "", "", "", "")
        return None
    low = re.search(r"^value\(\S+\) \D*([-+./\de]+)", ours.output)
    value = re.search(r"^Result: ([-+.\deE]+)", theirs.output, re.MULTILINE)
    if not low or not value:
        raise BenchError(f"no result for {name}:\n{ours.output[:300]}\n{theirs.output[-500:]}")
    result = Comparison(group, name, ours.seconds, theirs.seconds, stopped=False)
    print_row(name, *result.cells(), figure(ours.mib), figure(theirs.mib), low[1], value[1])
    return result


def print_table(
    bench: Bench, group: str, peer: str, runs: dict[str, tuple[tuple[Path, str, str], Command]]
) -> None:
    columns = [
        "ssg, s",
        f"{peer}, s",
        "Ratio",
        "ssg, MiB",
        f"{peer}, MiB",
        "Our lower bound",
        "Their value",
    ]
    print_head(group + ":", "Model", *columns)
    results = [r for name, run in runs.items() if (r := compare_one(bench, group, name, *run))]
    if results:
        print(f"\nGeometric mean of {len(results)} ratios: {mean_ratio(results)}")
    print()


def against_storm(bench: Bench) -> None:
    runs: dict[str, tuple[tuple[Path, str, str], Command]] = {}
    for name, instance in storm.INSTANCES.items():
        if bench.wants("sources", name):
            question = (
                instance.source,
                instance.constants,
                f"{instance.operator}=? [F {instance.target}]",
            )
            runs[name] = question, [storm.PYTHON, storm.WORKER, "default", *question]
    if runs and storm.is_ready():
        print_table(bench, AGAINST_STORM, "Storm", runs)


def against_prism_games(bench: Bench) -> None:
    runs: dict[str, tuple[tuple[Path, str, str], Command]] = {}
    for name, (file, constants, query) in GAMES.items():
        if bench.wants("sources", name):
            flags = ["-const", constants] if constants else []
            command: Command = [
                prism_games.PRISM,
                EXAMPLES / file,
                *flags,
                "-javamaxmem",
                "4g",
                "-pf",
                query,
            ]
            runs[name] = (EXAMPLES / file, constants, query), command
    if not runs:
        return
    if shutil.which(prism_games.PRISM) is None or not EXAMPLES.exists():
        skip(
            "PRISM-games", "set SSG_BENCH_PRISM to its program, and SSG_BENCH_SMGS to its examples"
        )
        return
    print_table(bench, AGAINST_PRISM, "PRISM-games", runs)


def compare(bench: Bench) -> None:
    against_storm(bench)
    against_prism_games(bench)
