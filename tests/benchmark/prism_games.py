"""Against PRISM-games, with its default method: value iteration, which proves nothing."""

import gzip
import os
import re
import shutil
import tempfile
from pathlib import Path

from measuring import (
    PRECISION,
    ROOT,
    Bench,
    BenchError,
    Comparison,
    CorpusGame,
    converted,
    corpus_games,
    generated,
    mean_ratio,
    prepare,
    print_head,
    print_row,
    run_once,
    skip,
)

PRISM = os.environ.get("SSG_BENCH_PRISM", "prism")
GROUP = "Proven bounds, against PRISM-games' value iteration"

#: Small enough for PRISM-games to have a chance.
GENERATED = {"grid-50": ("grid", 50), "cube-22": ("cube", 22), "tangle-3000": ("tangle", 3000)}
#: The games of the corpus on which it needs a second or so, the largest of each family.
FROM_CORPUS = [
    "mdsm",
    "haddad-monmege-20",
    "dice-50",
    "big-mec-1000",
    "many-mecs-1000",
    "hallway-human-5",
    "avoid-10",
    "investors2-10",
    "random-10000",
]


def export(name: str, source: CorpusGame | None, folder: Path) -> tuple[Path, str]:
    """Writes `game.tra` and `game.lab`. Returns the native game, and the players who are MAX."""
    if source is None:
        game = generated(*GENERATED[name])
        prepare([ROOT / "build/bin/ssg", "convert", game, "-o", folder / "game.tra"])
        return game, "1"
    for extension in ("tra", "lab"):
        packed = source.path.with_name(f"{name}.{extension}.gz").read_bytes()
        (folder / f"game.{extension}").write_bytes(gzip.decompress(packed))
    flags = dict(zip(source.flags[::2], source.flags[1::2], strict=True))
    return converted(name, source.path, *source.flags), flags.get("--coalition", "1")


def compare_one(bench: Bench, name: str, source: CorpusGame | None) -> Comparison | None:
    with tempfile.TemporaryDirectory() as folder:
        game, coalition = export(name, source, Path(folder))
        command = [PRISM, "-importmodel", f"{folder}/game.tra,lab", "-explicit"]
        query = f'<<{coalition}>> Pmax=? [F "goal"]'
        limits = ["-maxiters", "100000000", "-javamaxmem", "4g"]
        run = run_once([*command, *limits, "-pf", query], bench.limit)
    ours = bench.solve(game, PRECISION)
    if run is None or ours is None:
        # How much of a stopped run went into reading is not known, so it gives no ratio.
        print_row(name, bench.time_of(ours), bench.time_of(run), "", "")
        return None
    seconds = re.search(r"^Time for model checking: (\S+)", run.output, re.MULTILINE)
    value = re.search(r"^Result: ([-+.\dE]+)", run.output, re.MULTILINE)
    if not seconds or not value:
        raise BenchError(f"{PRISM} gave no result; is it PRISM-games?\n{run.output[-500:]}")
    result = Comparison(GROUP, name, ours.seconds, float(seconds[1]), stopped=False)
    print_row(name, *result.cells(), ours.error_of(float(value[1])))
    return bench.record(result)


def compare(bench: Bench) -> None:
    sources = {game.name: game for game in corpus_games() if game.name in FROM_CORPUS}
    names = [name for name in [*GENERATED, *sources] if bench.wants("prism-games", name)]
    if not names:
        return
    if shutil.which(PRISM) is None:
        skip("PRISM-games", f"there is no program {PRISM}; set SSG_BENCH_PRISM")
        return
    print_head(GROUP + ":", "Game", "ssg, s", "PRISM-games, s", "Ratio", "PRISM-games' error")
    results = [r for name in names if (r := compare_one(bench, name, sources.get(name)))]
    if results:
        print(f"\nGeometric mean of {len(results)} ratios: {mean_ratio(results)}")
    print()
