"""Against Storm, on chains and MDPs of the Quantitative Verification Benchmark Set."""

import json
import os
import shutil
import subprocess
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

from measuring import (
    PRECISION,
    ROOT,
    Bench,
    Comparison,
    cached,
    converted,
    mean_ratio,
    prepare,
    print_head,
    print_row,
    skip,
)

PYTHON = os.environ.get("SSG_BENCH_PYTHON", str(ROOT / "build/venv/bin/python"))
QVBS = Path(os.environ.get("SSG_BENCH_QVBS", ROOT.parent / "qcomp"))
WORKER = Path(__file__).with_name("storm_worker.py")

BOUNDS = "Proven bounds{}, against Storm's fastest sound method"
EXACT = "Exact values{}, against Storm's exact mode"


@dataclass(frozen=True)
class Instance:
    file: str
    constants: str
    operator: str
    target: str
    suffix: str = ".prism"

    @property
    def source(self) -> Path:
        return QVBS / "benchmarks" / f"{self.file}{self.suffix}"

    @property
    def property(self) -> str:
        return f'{self.operator}=? [F "goal"]'


#: Each target is that of a property which the set lists for this instance.
INSTANCES = {
    "crowds": Instance("dtmc/crowds/crowds", "TotalRuns=5,CrowdSize=15", "P", "observe0>1"),
    "egl": Instance("dtmc/egl/egl", "N=5,L=8", "P", "!kA & kB"),
    "nand": Instance("dtmc/nand/nand", "N=20,K=4", "P", "s=4 & z/N<0.1"),
    "consensus": Instance(
        "mdp/consensus/consensus.6",
        "K=2",
        "Pmin",
        " & ".join(f"pc{i}=3 & coin{i}=1" for i in range(1, 7)),
    ),
    "csma": Instance("mdp/csma/csma.4-2", "", "Pmin", "min_backoff_after_success<K"),
    "firewire_dl": Instance("mdp/firewire_dl/firewire_dl", "delay=3,deadline=800", "Pmin", "s=9"),
    "wlan_dl": Instance("mdp/wlan_dl/wlan_dl.0", "deadline=80", "Pmin", "s1=12 & s2=12"),
    "zeroconf": Instance("mdp/zeroconf/zeroconf", "N=1000,K=4,reset=false", "Pmax", "l=4 & ip=1"),
}

#: One for each family of the set that has a property of expected rewards and an instance of this
#: size, but for herman, whose property needs a filter.
REWARD_INSTANCES = {
    "egl-messages": Instance("dtmc/egl/egl", "N=5,L=8", 'R{"messages_A_needs"}', "phase=4"),
    "consensus-steps": Instance(
        "mdp/consensus/consensus.6",
        "K=2",
        'R{"steps"}max',
        " & ".join(f"pc{i}=3" for i in range(1, 7)),
    ),
    "csma-time": Instance("mdp/csma/csma.4-2", "", 'R{"time"}max', "s1=4 & s2=4 & s3=4 & s4=4"),
    "eajs-utility": Instance(
        "mdp/eajs/eajs.3", "energy_capacity=150", 'R{"utilityLocal"}max', "emptyBattery"
    ),
    "firewire-time": Instance(
        "mdp/firewire/firewire.false",
        "delay=36,deadline=200",
        'R{"time"}min',
        "(s1=8 & s2=7) | (s1=7 & s2=8)",
    ),
    "gathering-steps": Instance(
        "mdp/resource-gathering/resource-gathering",
        "B=1300,GOLD_TO_COLLECT=100,GEM_TO_COLLECT=100",
        "Tmin",
        "required_gold=0 & required_gem=0",
        ".pm",
    ),
    "wlan-cost": Instance("mdp/wlan/wlan.4", "COL=0", 'R{"cost"}min', "s1=12 & s2=12"),
}


def has_stormpy() -> bool:
    probe = [PYTHON, "-c", "import stormpy.environments"]
    found = shutil.which(PYTHON) is not None
    return found and subprocess.run(probe, capture_output=True, check=False).returncode == 0


def is_ready() -> bool:
    """If not, it says what is missing."""
    if not has_stormpy():
        skip("Storm", f"{PYTHON} has no stormpy 2; run python/run env, or set SSG_BENCH_PYTHON")
        return False
    if not (QVBS / "benchmarks").exists():
        skip("Storm", f"clone ahartmanns/qcomp as {QVBS}, or set SSG_BENCH_QVBS")
        return False
    return True


def built(name: str, instance: Instance) -> Path:
    """The model with exact numbers, in DRN. Both tools solve what is in this file."""
    command = [
        PYTHON,
        str(WORKER),
        "build",
        str(instance.source),
        instance.constants,
        instance.target,
        instance.property,
    ]
    return cached(f"{name}.drn", lambda out: [*command, out])


def compare_one(
    bench: Bench, group: str, name: str, instance: Instance, exactly: bool
) -> Comparison | None:
    model, query = built(name, instance), instance.property
    game = converted(name, model, "--property", query)
    ours = bench.solve(game, "0" if exactly else PRECISION)
    mode = "exact" if exactly else "sound"
    output = prepare([PYTHON, WORKER, mode, model, query, str(bench.limit)])
    theirs = json.loads(output.splitlines()[-1])
    states, stopped = f"{theirs['states']:,}", "seconds" not in theirs
    if ours is None:
        peer = f"> {bench.limit}" if stopped else f"{theirs['seconds']:.2g}"
        print_row(name, states, bench.time_of(ours), peer, "", "", "")
        return None
    seconds = theirs.get("seconds", bench.limit)
    result = Comparison(group, name, ours.seconds, seconds, stopped)
    if stopped:
        print_row(name, states, *result.cells(), "", "")
    elif exactly:
        agrees = ours.low <= Fraction(theirs["value"]) <= ours.high
        print_row(name, states, *result.cells(), theirs["method"], "0" if agrees else "DIFFERS")
    else:
        error = ours.error_of(float(theirs["value"]))
        print_row(name, states, *result.cells(), theirs["method"], error)
    return bench.record(result)


def print_table(bench: Bench, group: str, instances: dict[str, Instance], exactly: bool) -> None:
    columns = ["States", "ssg, s", "Storm, s", "Ratio", "Storm's method", "Storm's error"]
    print_head(group + ":", "Model", *columns)
    results = [r for row in instances.items() if (r := compare_one(bench, group, *row, exactly))]
    if results:
        print(f"\nGeometric mean of {len(results)} ratios: {mean_ratio(results)}")
    print()


def compare(bench: Bench) -> None:
    for part, subject, listed in (
        ("storm", "", INSTANCES),
        ("rewards", " of rewards", REWARD_INSTANCES),
    ):
        instances = {name: row for name, row in listed.items() if bench.wants(part, name)}
        if instances and is_ready():
            print_table(bench, BOUNDS.format(subject), instances, exactly=False)
            print_table(bench, EXACT.format(subject), instances, exactly=True)
