"""The programs that the package puts on the PATH, and how they find Storm or do without it."""

import importlib.metadata
import subprocess
import sys
from pathlib import Path

import pytest

import ssg

MODEL = "dtmc module m x : bool; endmodule"
SOLVE = ["solve", "m.prism", "--target", "init", "--builder", "storm"]


@pytest.mark.parametrize("name", ["ssg", "ssg-certify", "ssg-check", "ssg-diff", "ssg-properties"])
def test_each_program_runs_and_has_the_packages_version(run, name):
    assert ssg.__version__ == importlib.metadata.version("ssg")
    assert run(name, "--version").stdout == f"{name} {ssg.__version__}\n"


def test_a_closed_pipe_ends_a_program_quietly():
    command = f"'{Path(sys.executable).with_name('ssg')}' generate random --size 50000 | head -1"
    ended = subprocess.run(command, shell=True, capture_output=True, text=True)
    assert (ended.stdout, ended.stderr) == ("ssg 1\n", "")


def test_without_stormpy_the_message_says_to_install_it_or_to_export(run, tmp_path):
    Path("m.prism").write_text(MODEL)
    Path("stormpy.py").write_text("raise ImportError('no such module')")
    ended = run("ssg", *SOLVE, env={"PYTHONPATH": str(tmp_path)})
    assert ended.returncode == 2
    assert "-m pip install stormpy" in ended.stderr
    assert "-exportmodel" in ended.stderr


@pytest.mark.parametrize(
    ("script", "message"),
    [
        (None, "pip install '.[storm]'"),
        ("echo '[1, 2]'", "what ssg-storm printed is no model"),
        (
            "echo last words >&2; kill -ABRT $$",
            "signal 'Aborted' as it built the model: last words",
        ),
    ],
)
def test_a_bridge_that_is_missing_or_broken(run, tmp_path, script, message):
    Path("m.prism").write_text(MODEL)
    if script:
        Path("ssg-storm").write_text(f"#!/bin/sh\n{script}\n")
        Path("ssg-storm").chmod(0o755)
    ended = run("ssg", *SOLVE, env={"SSG_STORM": "", "PATH": str(tmp_path)})
    assert ended.returncode == 2
    assert ended.stderr.startswith("m.prism: ")
    assert message in ended.stderr


def test_a_missing_library_is_named_with_its_package(project, tmp_path):
    hide = [f"-DCMAKE_DISABLE_FIND_PACKAGE_{name}=ON" for name in ("FLINT", "CLI11")]
    command = ["cmake", "-S", project / "python", "-B", tmp_path, *hide]
    ended = subprocess.run(command, capture_output=True, text=True)
    assert "sudo apt-get install libflint-dev libcli11-dev" in ended.stderr
