"""Runs the examples of docs/python.md in order, in an empty folder."""

import doctest
import re
import shutil
from pathlib import Path

import pytest

import ssg


@pytest.fixture
def blocks(project):
    page = (project / "docs/python.md").read_text()
    return lambda language: re.findall(rf"^```{language}\n(.*?)^```", page, re.M | re.S)


def test_the_sessions_print_what_is_shown(blocks, project):
    pytest.importorskip("stormpy")
    shutil.copy(project / "docs/examples/duel.prism", ".")
    examples = doctest.DocTestParser().get_doctest(
        "\n".join(blocks("pycon")), {}, "manual", None, 0
    )
    results = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(examples)
    assert results.attempted > 30
    assert results.failed == 0


def test_hypothesis_finds_the_fault_and_shrinks_the_game_that_is_shown(blocks):
    [example] = blocks("python")
    assert len([line for line in example.splitlines() if line]) <= 10
    Path("example.py").write_text(example)
    names = {}
    exec(compile(example, "example.py", "exec"), names)
    with pytest.raises(AssertionError) as failure:
        names["test_my_solver"]()
    [found] = re.findall(r'"""(.*?)"""', "\n".join(failure.value.__notes__), re.S)
    assert len(ssg.parse(found)) <= 5
