"""The tests run against the installed package, as `python/run test` installs it."""

import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import settings

import ssg

settings.register_profile("seeded", derandomize=True, database=None, deadline=None)
settings.register_profile("long", database=None, deadline=None, max_examples=5000)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def in_a_folder_of_its_own(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def project():
    return Path(__file__).parents[2]


@pytest.fixture
def gamble(project):
    return ssg.read(project / "docs/examples/gamble.ssg")


@pytest.fixture
def run():
    """Runs one of the environment's programs, without the environment on the PATH."""

    def run(program, *arguments, env=(), **options):
        command = [Path(sys.executable).with_name(program), *arguments]
        environment = {"PATH": "/usr/bin:/bin", **dict(env)}
        return subprocess.run(
            command, capture_output=True, text=True, env=environment, timeout=300, **options
        )

    return run
