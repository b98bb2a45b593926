"""Reading games from files, from text and from stormpy's models, and writing them."""

import os
import sys
import warnings
from collections.abc import Iterable, Mapping
from typing import Any, Literal, TypedDict, Unpack

from ssg import _core, _storm
from ssg._arguments import Path, as_count, as_flag, as_list, as_path, as_text, is_truth
from ssg._core import Error
from ssg._game import Game, core_of
from ssg._numbers import Number, to_text
from ssg._solving import Bounds, Note, Solution, certificate_of


class Options(TypedDict, total=False):
    """The programs' flags for models, under the same names."""

    property: Any
    const: Mapping[str, Number] | str
    builder: Literal["ssg", "storm"]
    target: str
    avoid: str
    coalition: Iterable[int]
    minimise: bool
    max_states: str
    as_written: bool
    labels: Path
    states: Path


def read(source: Path | Any, **options: Unpack[Options]) -> Game:
    """Reads a file in any format that the programs read, or takes a model built by stormpy.

    A model needs `property`, or `target`. One in the PRISM language or JANI is built exactly,
    with the constants in `const`.
    """
    if _storm.is_storms(source):
        return _noted(_from_storm(source, options))
    path, asked = as_path(source), core_options(options)
    core = _core.read(path, asked, builder_of(options), bridge())
    return _noted(Game(core, path=path if path == "-" else os.path.abspath(path), options=asked))


def parse(text: str, **options: Unpack[Options]) -> Game:
    """As `read`, from the text that the file would hold."""
    content, asked = as_text(text, "the text of a game"), core_options(options)
    core = _core.parse(content, asked, builder_of(options), bridge())
    return _noted(Game(core, path="", options=asked))


def write(
    what: Game | Solution | Bounds,
    path: Path,
    format: Literal["native", "rudich", "prism", "prism-language", "drn", "umb"] | None = None,
) -> None:
    """Writes a game, as `ssg convert` does, or the certificate of a solution or of bounds.

    The file is replaced whole or not at all. If a game with rewards is written as a model, a `Note`
    gives the property that asks for its values.
    """
    if not isinstance(what, Solution | Bounds):
        name = "" if format is None else as_text(format, "the format")
        question, notes = _core.write_game(core_of(what), as_path(path), name)
        if question and what.has_rewards:
            for note in f"the property of the written model is {question}", *notes:
                warnings.warn(note, Note, stacklevel=2)
    elif format is None:
        _core.write_certificate(core_of(what.game), certificate_of(what.game, what), as_path(path))
    else:
        raise Error("a certificate has only one format; leave it out")
    if (what if isinstance(what, Game) else what.game).complemented:
        note = "for the property G φ, the file is about the game of F !φ, with MAX and MIN swapped"
        warnings.warn(note, Note, stacklevel=2)


def _noted(game: Game) -> Game:
    for note in game._core.notes:
        warnings.warn(note, Note, stacklevel=3)
    return game


def builder_of(options: Options) -> str:
    return as_text(options.get("builder", "ssg"), "builder")


def bridge() -> list[str]:
    """-P keeps the current folder, which may hold a stormpy.py, off the child's path."""
    return [sys.executable, "-P", "-m", "ssg._bridge"]


def core_options(options: Options) -> _core.Options:
    if unknown := options.keys() - Options.__annotations__.keys():
        raise Error(
            f"unknown option {min(unknown)}; there are {', '.join(Options.__annotations__)}"
        )
    question = options.get("property", "")
    players = as_list(options.get("coalition", ()), "coalition")
    return _core.Options(
        property=as_text(_storm.property_text(question), "property"),
        target=as_text(options.get("target", ""), "target"),
        avoid=as_text(options.get("avoid", ""), "avoid"),
        coalition=[as_count(player, "a player of the coalition") for player in players],
        minimise=as_flag(options.get("minimise", False), "minimise"),
        max_states=as_text(options.get("max_states", ""), "max_states"),
        as_written=as_flag(options.get("as_written", False), "as_written"),
        labels=as_path(options.get("labels", "")),
        states=as_path(options.get("states", "")),
        constants=_constants(options),
    )


def _constants(options: Options) -> str:
    constants = options.get("const", "")
    if isinstance(constants, Mapping):
        constants = ",".join(
            as_text(name, "a constant's name")
            + "="
            + (str(value).lower() if is_truth(value) else to_text(value))
            for name, value in constants.items()
        )
    return as_text(constants, "const, or a dictionary")


def _from_storm(model: Any, options: Options) -> Game:
    if unfit := options.keys() & {"builder", "const", "labels", "states"}:
        raise Error(f"the model is built already, so {min(unfit)} does not apply")
    with _storm.expecting("a sparse model, as stormpy.build_model gives", model):
        listing = _storm.listing_of(model)
    options["property"] = _storm.property_text(options.get("property", ""), list(listing.labels))
    question = core_options(options)
    if not listing.variables and question.needs_variables():
        raise Error(
            "the property names variables, and the model was built without them; give the parsed "
            "property that it was built for, or build it with set_build_state_valuations()"
        )
    _storm.add_rewards(listing, model, sorted(model.reward_models), question.wanted_rewards())
    listing.rewards_in_order = False
    return Game(_core.from_listing(listing.to_json(), question), options=question)
