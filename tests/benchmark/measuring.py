"""What all parts of the benchmark share: timed runs, cached games, and tables."""

import csv
import json
import os
import re
import subprocess
import sys
import time
from collections.abc import Callable, Iterable, Sequence
from dataclasses import asdict, dataclass
from fractions import Fraction
from pathlib import Path
from statistics import geometric_mean

ROOT = Path(__file__).resolve().parents[2]
CORPUS = ROOT.parent / "shared/corpus"
BIN = Path(os.environ.get("SSG_BENCH_BIN", ROOT / "build/bin"))
CACHE = Path(os.environ.get("SSG_BENCH_CACHE", Path.home() / ".cache/ssg-bench"))
SOLVE_TIME = ROOT / "build/tests/benchmark/solve-time"
RESULTS = ROOT / "build/bench.json"
PRECISION = "1e-6"

Command = Sequence[str | Path]


class BenchError(Exception):
    pass


@dataclass(frozen=True)
class Run:
    seconds: float
    mib: float
    output: str


@dataclass(frozen=True)
class Solved:
    """A time without reading, and the bounds at the initial vertex."""

    seconds: float
    low: Fraction
    high: Fraction

    def error_of(self, value: float) -> str:
        """How far `value` is from the truth, as far as these bounds can tell."""
        error = max(abs(Fraction(value) - self.low), abs(Fraction(value) - self.high))
        sign = "< " if error < 10 * (self.high - self.low) else ""
        return "0" if error == 0 else f"{sign}{float(error):.1e}"


@dataclass(frozen=True)
class Comparison:
    group: str
    name: str
    ours: float
    theirs: float
    #: The peer was stopped at `theirs`, so the true ratio is larger.
    stopped: bool

    @property
    def ratio(self) -> float:
        return self.theirs / self.ours

    def cells(self) -> list[str]:
        sign = "> " if self.stopped else ""
        return [figure(self.ours), sign + figure(self.theirs), sign + figure(self.ratio)]


@dataclass(frozen=True)
class CorpusGame:
    name: str
    path: Path
    flags: list[str]


def figure(number: float) -> str:
    return f"{number:.2g}" if number < 10 else f"{number:,.0f}"


def mean_ratio(comparisons: Sequence[Comparison]) -> str:
    sign = "> " if any(c.stopped for c in comparisons) else ""
    return sign + figure(geometric_mean(c.ratio for c in comparisons))


def print_row(*cells: str) -> None:
    print("|", " | ".join(cells), "|", flush=True)


def print_head(title: str, *columns: str) -> None:
    print(title, end="\n\n")
    print_row(*columns)
    print("|---|" + "--:|" * (len(columns) - 1))


def skip(what: str, reason: str) -> None:
    print(f"Skipped {what}: {reason}.\n", flush=True)


def run_once(command: Command, limit: int, allowed: Iterable[int] = (0,)) -> Run | None:
    """One whole process, or None if it is stopped after `limit` seconds."""
    measured = ["time", "-f", "%M", "timeout", "--kill-after=5", str(limit), *command]
    start = time.perf_counter()
    done = subprocess.run(measured, capture_output=True, text=True, check=False)
    seconds = time.perf_counter() - start
    if done.returncode != 0 and seconds >= limit:
        return None
    if done.returncode not in allowed:
        sys.stderr.write(done.stdout[-2000:] + done.stderr[-2000:])
        raise BenchError("failed: " + " ".join(map(str, command)))
    return Run(seconds, int(done.stderr.split()[-1]) / 1024, done.stdout)


def prepare(command: Command) -> str:
    """The output of a step that is not measured."""
    run = run_once(command, 3600)
    if run is None:
        raise BenchError("no end after an hour: " + " ".join(map(str, command)))
    return run.output


def cached(name: str, command_for: Callable[[Path], Command]) -> Path:
    """A file of the cache. If it is missing, the command writes it."""
    path = CACHE / name
    if not path.exists():
        CACHE.mkdir(parents=True, exist_ok=True)
        unfinished = path.with_name("unfinished-" + name)
        prepare(command_for(unfinished))
        unfinished.rename(path)
    return path


def generated(family: str, size: int, *flags: str) -> Path:
    command: Command = [ROOT / "build/bin/ssg", "generate", family, "--size", str(size), *flags]
    return cached(
        "-".join([family, str(size), *flags[1::2]]) + ".ssg", lambda out: [*command, "-o", out]
    )


def converted(name: str, path: Path, *flags: str) -> Path:
    return cached(
        name + ".ssg", lambda out: [ROOT / "build/bin/ssg", "convert", path, *flags, "-o", out]
    )


def corpus_games() -> list[CorpusGame]:
    if not (CORPUS / "expected.tsv").exists():
        return []
    with (CORPUS / "expected.tsv").open(encoding="utf-8") as table:
        listed = [(CORPUS / r["file"], r["flags"]) for r in csv.DictReader(table, delimiter="\t")]
    listed += [(path, "--target goal") for path in sorted(CORPUS.glob("large/*.tra.gz"))]
    prefix = {"rudich": "rudich-"}
    return [
        CorpusGame(prefix.get(path.parent.name, "") + path.name.split(".")[0], path, flags.split())
        for path, flags in listed
    ]


class Bench:
    def __init__(self, pattern: re.Pattern[str], limit: int) -> None:
        self.pattern = pattern
        self.limit = limit
        self.has_matched = False

    def wants(self, part: str, name: str) -> bool:
        wanted = self.pattern.search(f"{part}/{name}") is not None
        self.has_matched |= wanted
        return wanted

    def runs(self, command: Command, allowed: Iterable[int] = (0,)) -> list[Run]:
        """Three runs, or one if it is long, or none if it passes the limit."""
        runs: list[Run] = []
        while len(runs) < 3 and not (runs and runs[0].seconds > 3):
            run = run_once(command, self.limit, allowed)
            if run is None:
                break
            runs.append(run)
        return runs

    def best(self, command: Command, allowed: Iterable[int] = (0,)) -> Run | None:
        return min(self.runs(command, allowed), key=lambda run: run.seconds, default=None)

    def time_of(self, run: Run | Solved | None) -> str:
        return figure(run.seconds) if run else f"> {self.limit}"

    def solve(self, game: Path, precision: str) -> Solved | None:
        lines = [run.output.split() for run in self.runs([SOLVE_TIME, game, precision])]
        results = [Solved(float(t), Fraction(low), Fraction(high)) for t, low, high in lines]
        return min(results, key=lambda result: result.seconds, default=None)

    def comparisons(self) -> list[Comparison]:
        """The latest result of each, from this run or an earlier one."""
        entries = json.loads(RESULTS.read_text(encoding="utf-8")) if RESULTS.exists() else []
        return [Comparison(**entry) for entry in entries]

    def record(self, new: Comparison) -> Comparison:
        latest = {(c.group, c.name): asdict(c) for c in [*self.comparisons(), new]}
        RESULTS.write_text(json.dumps(list(latest.values()), indent=1), encoding="utf-8")
        return new
