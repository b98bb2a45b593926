"""The verdict on another solver's answer, as `ssg-certify` gives it, and its moves' values."""

import json
import os
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from numbers import Number as AnyNumber
from typing import Any, Literal

from ssg import _core, _storm
from ssg._arguments import Path, as_count, as_flag, as_list, as_path, as_text, is_truth, is_whole
from ssg._core import Error
from ssg._game import Game, Vertex, core_of
from ssg._numbers import Amount, Number, to_margin, to_text


@dataclass(frozen=True, repr=False)
class Verdict:
    """It is true if the answer is right, and `str` gives the report."""

    values_are_right: bool
    moves_are_right: bool
    #: What `ssg-certify --json` prints. docs/judging.md lists the fields.
    details: dict[str, Any]
    _report: str

    @property
    def right(self) -> bool:
        return self.values_are_right and self.moves_are_right

    def __bool__(self) -> bool:
        return self.right

    def __repr__(self) -> str:
        return f"{'right' if self.right else 'wrong'}\n{self._report}".rstrip("\n")


def judge(
    game: Game,
    values: Any = None,
    moves: Any = None,
    *,
    choices: Any = None,
    tolerance: Number | None = None,
    relative: bool = False,
    complete: bool = False,
    loss: Number = 0,
    numbering: Literal["model", "prism", "storm"] | None = None,
    certificate: Path | None = None,
) -> Verdict:
    """Judges values, a strategy, or both, for all the vertices or for some.

    Each is a dictionary by vertex, a list or an array in the order of `game.states`, the path of a
    file that a solver printed, or stormpy's result or scheduler. `moves` has successors, and
    `choices` has the numbers of `Game.choices`. A `Fraction` must be the true value, and any other
    number must be within `tolerance` of it, or within that share of a value above 1. Only infinity
    is near an infinite value. The `tolerance` is 1e-6 unless it is given. A strategy may lose
    `loss`, and with `complete`, a move that is left out is wrong.

    `certificate` is the path of one of ours or of Storm's, which is judged alone, as a proof.
    If a file can be read in ways that give different verdicts, an `Error` says how to settle it,
    as a rule with `numbering`.
    """
    core = core_of(game)
    relative, complete = as_flag(relative, "relative"), as_flag(complete, "complete")
    if certificate is not None:
        if complete or any(part is not None for part in (values, moves, choices)):
            raise Error("a certificate is judged alone; leave out the values and the moves")
    elif moves is None and choices is None and (complete or values is None):
        raise Error(f"give {'' if complete else 'values, '}moves or choices to judge")
    epsilon = None if tolerance is None else to_margin(tolerance, "the tolerance")
    allowed = to_margin(loss, "the loss")

    answer = _answer_for(game)
    answer.complete = complete
    if numbering is not None:
        answer.numbering = as_text(numbering, "numbering")
    if certificate is not None:
        answer.certificate = as_path(certificate)
    if values is not None:
        _add_values(answer, game, values)
    if moves is not None or choices is not None:
        _add_strategy(answer, game, moves, choices)
    values_are_right, moves_are_right, report, details = _core.judge(
        core, game._path or "", game._options, answer, epsilon, relative, allowed
    )
    return Verdict(values_are_right, moves_are_right, json.loads(details), report)


def evaluate(game: Game, moves: Any = None, *, choices: Any = None) -> dict[Vertex, Amount]:
    """The exact value of each vertex once these moves are fixed, for one player or for both.

    They are given as to `judge`. Where a move is left out, the player takes the best.
    """
    core = core_of(game)
    if moves is None and choices is None:
        raise Error("give moves or choices to evaluate")
    answer = _answer_for(game)
    _add_strategy(answer, game, moves, choices)
    return game._values_by_name(_core.evaluate(core, game._path or "", game._options, answer))


def _answer_for(game: Game) -> _core.Answer:
    """Whoever has made a game here, from matrices or with stormpy, knows its numbers."""
    answer = _core.Answer()
    answer.numbering = "model" if game._path is None else ""
    return answer


def _is_other_build(game: Game) -> bool:
    """Whether stormpy may number the states otherwise than the model that we read."""
    return game._path is not None and game._core.is_model


def _add_values(answer: _core.Answer, game: Game, values: Any) -> None:
    if _storm.is_storms(values):
        values = _storm.values_of(values, 0 if _is_other_build(game) else game._core.initial)
        if _is_other_build(game) and isinstance(values, list | dict):
            entries = values.items() if isinstance(values, dict) else enumerate(values)
            answer.values_text = json.dumps([{"s": s, "v": _claim(v)[0]} for s, v in entries])
            return
        _require_same_states(game, values)
    if isinstance(values, str | os.PathLike):
        answer.values_file = as_path(values)
    elif is_truth(values):
        answer.decision = bool(values)
    else:
        by_vertex = {game.initial: values} if isinstance(values, AnyNumber) else values
        answer.claims = [_claim(value) for value in game._spread(by_vertex, "values")]


def _claim(value: object) -> list[str]:
    """As a file would have it, where the form of a number says how it is compared."""
    if value is None:
        return []
    if isinstance(value, tuple | list) and len(value) == 2:
        return [to_text(bound) for bound in value]
    if isinstance(value, Fraction) and value.denominator == 1:
        return [to_text(value) + "/1"]
    return [to_text(value)]


def _add_strategy(answer: _core.Answer, game: Game, moves: Any, choices: Any) -> None:
    if moves is not None and choices is not None:
        raise Error("give the strategy as moves or as choices, and not as both")
    strategy, as_choices = (choices, True) if moves is None else (moves, False)
    if _storm.is_storms(strategy):
        strategy, as_choices = _storm.choices_of(strategy), True
        if _is_other_build(game):
            rows = (f"{s} {'undefined.' if c is None else c}\n" for s, c in enumerate(strategy))
            title = "Fully defined memoryless deterministic scheduler:\nmodel state: choice(s)\n"
            answer.moves_text = title + "".join(rows) + "___"
            return
        _require_same_states(game, strategy)
    if isinstance(strategy, str | os.PathLike):
        answer.moves_file = as_path(strategy)
        answer.file_has_choices = as_choices
    elif as_choices:
        spread = game._spread(strategy, "choices")
        answer.moves = [_move(game, x, choice) for x, choice in enumerate(spread)]
    else:
        entries = strategy if isinstance(strategy, Mapping) else as_list(strategy, "moves")
        if game._core.is_model and any(map(is_whole, game._spread(entries, "moves"))):
            raise Error(
                "in a model, a number could be a choice or a successor; give choices=, or name "
                "each successor by a string"
            )
        answer.moves = game._moves(entries)


def _move(game: Game, state: int, choice: object) -> int | None:
    """A choice where the game has no move, as at a target, is passed over."""
    if choice is None or not (successors := game.choices(game.vertices[state])):
        return None
    number = as_count(choice, f"the choice at {game.vertices[state]}")
    if number not in successors:
        known = ", ".join(map(str, successors))
        raise Error(f"{game.vertices[state]} has no choice {number}; it has {known[:200]}")
    return game._position(successors[number])


def _require_same_states(game: Game, entries: object) -> None:
    if isinstance(entries, list) and len(entries) != len(game.states):
        raise Error(
            f"stormpy's answer is for {len(entries)} states, and the game has {len(game.states)}; "
            "give ssg.read the very model that stormpy checked"
        )
