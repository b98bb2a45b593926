"""Runs the examples of docs/python.md in order, in an empty folder."""

import doctest
import re
import shlex
from pathlib import Path

import pytest

import ssg


@pytest.fixture
def blocks(project):
    page = (project / "docs/python.md").read_text()
    return lambda language: re.findall(rf"^```{language}\n(.*?)^```", page, re.M | re.S)


def test_the_sessions_and_the_command_print_what_is_shown(blocks, run):
    pytest.importorskip("stormpy")
    Path("duel.prism").write_text(blocks("prism")[0])
    examples = doctest.DocTestParser().get_doctest(
        "\n".join(blocks("pycon")), {}, "manual", None, 0
    )
    results = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(examples)
    assert results.attempted > 30
    assert results.failed == 0

    [transcript] = [block for block in blocks("text") if block.startswith("$ ")]
    command, _, shown = transcript[2:].partition("\n")
    assert run(*shlex.split(command)).stdout.startswith(shown.removesuffix("...\n"))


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
