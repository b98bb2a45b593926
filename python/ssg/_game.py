"""Games, with vertices known by name."""

import math
import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from fractions import Fraction
from functools import cached_property
from typing import Any, Literal, Self, TypeAlias, TypeVar, cast

from ssg import _core
from ssg._arguments import as_count, as_list, as_text, expect, is_whole, unexpected
from ssg._core import Error
from ssg._numbers import Amount, Ratio, to_amount, to_fraction, to_text

Kind: TypeAlias = Literal["max", "min", "random", "sink"]
Value: TypeAlias = bool | int | Fraction | str
#: A name, a position in `Game.vertices`, or the values of a state's variables.
Vertex: TypeAlias = str | int | tuple[Value, ...]
T = TypeVar("T")


class Game:
    """A simple stochastic game, with rewards or without. It is valid, and never changes.

    `read`, `parse`, `Builder` and `from_matrices` make one. `str(game)` is the text of its file.
    """

    def __init__(
        self,
        core: _core.Game,
        *,
        path: str | None = None,
        options: _core.Options | None = None,
        choices_are_actions: bool = False,
    ) -> None:
        self._core = expect(core, _core.Game, "a game from ssg.read, ssg.parse or ssg.Builder")
        # How it was read, which the readers of answers need. The path of a text is empty.
        self._path = path
        self._options = options or _core.Options()
        self._choices_are_actions = choices_are_actions

    @cached_property
    def vertices(self) -> tuple[str, ...]:
        """The names, in the order in which they were defined."""
        return tuple(self._core.names())

    @cached_property
    def states(self) -> tuple[str, ...]:
        """The vertices without those that stand for a model's choices."""
        return self.vertices[: self._core.states]

    @property
    def initial(self) -> str:
        return self.vertices[self._core.initial]

    @property
    def initial_states(self) -> tuple[str, ...]:
        """A model may have several. The first is `initial`."""
        return self._names(self._core.reported)

    @cached_property
    def max_vertices(self) -> tuple[str, ...]:
        return self._of_kind(_core.Kind.max)

    @cached_property
    def min_vertices(self) -> tuple[str, ...]:
        return self._of_kind(_core.Kind.min)

    @cached_property
    def random_vertices(self) -> tuple[str, ...]:
        return self._of_kind(_core.Kind.random)

    @cached_property
    def sinks(self) -> tuple[str, ...]:
        return self._of_kind(_core.Kind.sink)

    @property
    def complemented(self) -> bool:
        """Whether it comes from a property `G φ`, and is the game of `F !φ` with roles swapped."""
        return self._core.complemented

    @property
    def has_rewards(self) -> bool:
        """Whether it has a reward, a sink above 1 or an infinite `endless` payment."""
        return self._core.has_rewards

    @property
    def endless(self) -> Amount:
        """What a play that reaches no sink pays, on top of its rewards: 0 or `math.inf`."""
        return math.inf if self._core.endless_is_infinite else Fraction(0)

    def kind(self, vertex: Vertex) -> Kind:
        return cast(Kind, self._core.kind(self._position(vertex)).name)

    def successors(self, vertex: Vertex) -> tuple[str, ...]:
        """A sink has none."""
        return self._names(self._core.successors(self._position(vertex)))

    def probabilities(self, vertex: Vertex) -> dict[str, Fraction]:
        """Of a random vertex, by successor."""
        ratios = self._core.probabilities(self._position(vertex))
        return dict(zip(self.successors(vertex), map(to_fraction, ratios), strict=True))

    def sink_value(self, vertex: Vertex) -> Fraction:
        return to_fraction(self._core.sink_value(self._position(vertex)))

    def reward(self, vertex: Vertex) -> Fraction:
        """What is paid each time that the play leaves the vertex. It never leaves a sink."""
        return to_fraction(self._core.reward(self._position(vertex)))

    def choices(self, state: Vertex) -> dict[int, str]:
        """The successor that each choice of a player leads to, by the number of the choice.

        The number counts a model's choices at that state from 0, or else the successors. In a game
        from matrices, it is the number of the matrix.
        """
        return {
            int(action) if self._choices_are_actions else number: self.vertices[successor]
            for number, (action, successor) in enumerate(self._core.choices(self._position(state)))
        }

    def variables(self, state: Vertex) -> dict[str, Value]:
        """The values of the model's variables in that state. Other vertices have none."""
        valuation = self._with_variables.valuation(self._position(state))
        return {name: variable_value(text) for name, text in valuation}

    def svg(self) -> str:
        """A picture of the 60 vertices nearest the initial one. It needs Graphviz."""
        return _core.svg(self._core, None)

    def __len__(self) -> int:
        return self._core.size

    def __iter__(self) -> Iterator[str]:
        return iter(self.vertices)

    def __contains__(self, name: object) -> bool:
        return isinstance(name, str) and name in self._positions

    def __eq__(self, other: object) -> bool:
        return self._core.equals(other._core) if isinstance(other, Game) else NotImplemented

    def __hash__(self) -> int:
        return hash(self.vertices)

    def __str__(self) -> str:
        return self._core.text()

    def __repr__(self) -> str:
        """A small game is shown as the code that makes it, ready to paste from a failed test."""
        if len(self) > 30 or self.complemented or len(text := str(self)) > 3000:
            return f"<ssg.Game of {len(self)} vertices>"
        is_plain = '"' not in text and "\\" not in text
        return f'ssg.parse("""{text}""")' if is_plain else f"ssg.parse({text!r})"

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        """Without this, Hypothesis would print the calls that made the game."""
        printer.text(repr(self))

    def _repr_svg_(self) -> str | None:
        return picture_if_possible(self.svg)

    def __reduce__(self) -> tuple[Any, ...]:
        return _unpickle, (str(self), self.complemented)

    def __deepcopy__(self, memo: object) -> Self:
        return self

    def _names(self, positions: Iterable[int]) -> tuple[str, ...]:
        return tuple(self.vertices[x] for x in positions)

    def _of_kind(self, kind: _core.Kind) -> tuple[str, ...]:
        return self._names(self._core.vertices(kind))

    @cached_property
    def _positions(self) -> dict[str, int]:
        return {name: x for x, name in enumerate(self.vertices)}

    @cached_property
    def _with_variables(self) -> _core.Game:
        """An export's .sta file is read only when the variables are asked for."""
        core = self._core
        if (
            not self._path
            or not core.is_model
            or core.valuation(0)
            or not os.path.isfile(self._path)
        ):
            return core
        again = _core.read_with_variables(self._path, self._options)
        return again if again.equals(core) else core

    @cached_property
    def _states_by_variables(self) -> dict[tuple[Value, ...], int]:
        return {tuple(self.variables(name).values()): x for x, name in enumerate(self.states)}

    def _position(self, vertex: object) -> int:
        if isinstance(vertex, str):
            found = self._positions.get(vertex)
            return self._core.vertex(as_text(vertex, "a name")) if found is None else found
        if isinstance(vertex, tuple):
            return self._state_with(vertex)
        if not is_whole(vertex):
            raise unexpected(vertex, "a vertex's name or position")
        x = as_count(vertex, "a vertex's position", len(self))
        if self._positions.get(str(x), x) != x:
            raise Error(
                f"{x} could be the vertex named '{x}' or the one at position {x}, which is "
                f"'{self.vertices[x]}'; give the name as a string"
            )
        return x

    def _state_with(self, values: tuple[Any, ...]) -> int:
        names = self.variables(self.vertices[0])
        if not names:
            raise Error("a tuple stands for a state's variables, and this game has none")
        try:
            return self._states_by_variables[values]
        except (KeyError, TypeError):
            shown = ", ".join(str(v) if isinstance(v, bool) else to_text(v) for v in values)
            raise Error(f"no state has ({', '.join(names)}) = ({shown[:200]})") from None

    def _spread(self, entries: object, what: str) -> list[Any]:
        """An entry or `None` for each vertex, from a dictionary or from a list."""
        if not isinstance(entries, Mapping):
            listed = as_list(entries, f"{what}, or a dictionary")
            if len(listed) not in (len(self), self._core.states) or isinstance(entries, set):
                raise Error(
                    f"{what} has {len(listed)} entries; give a list with one for each of the "
                    f"game's {self._core.states} states in order, or a dictionary"
                )
            return listed + [None] * (len(self) - len(listed))
        spread: list[Any] = [None] * len(self)
        for vertex, entry in entries.items():
            x = self._position(vertex)
            if spread[x] is not None:
                raise Error(f"{what} has two entries for {self.vertices[x]}")
            spread[x] = entry
        return spread

    def _moves(self, moves: object) -> list[int | None]:
        """The position of each vertex's successor. A list may hold anything where nobody moves."""
        spread = self._spread(moves, "moves")
        if not isinstance(moves, Mapping):
            for x in self._core.vertices(_core.Kind.random) + self._core.vertices(_core.Kind.sink):
                spread[x] = None
        return [None if y is None else self._position(y) for y in spread]

    def _moves_by_name(self, moves: Iterable[int | None]) -> "ByVertex[str]":
        names = self.vertices
        return ByVertex(self, ((names[x], names[y]) for x, y in enumerate(moves) if y is not None))

    def _values_by_name(self, values: Iterable[Ratio]) -> "ByVertex[Amount]":
        return ByVertex(self, zip(self.vertices, map(to_amount, values), strict=True))


class ByVertex(dict[Vertex, T]):
    """A dictionary by name, in which `[...]` also takes a position or a state's variables."""

    def __init__(self, game: Game, items: Iterable[tuple[str, T]]) -> None:
        super().__init__(items)
        self._game = game

    def __missing__(self, vertex: Vertex) -> T:
        if isinstance(vertex, str):
            raise KeyError(vertex)
        return self[self._game.vertices[self._game._position(vertex)]]


def core_of(game: object) -> _core.Game:
    return expect(game, Game, "an ssg.Game")._core


def picture_if_possible(draw: Callable[[], str]) -> str | None:
    """Without Graphviz, a notebook shows the text."""
    try:
        return draw()
    except Error:
        return None


def variable_value(text: str) -> Value:
    if text in ("true", "false"):
        return text == "true"
    try:
        ratio = _core.parse_number(text)
    except Error:
        return text
    return ratio[0] if ratio[1] == 1 else to_fraction(ratio)


def _unpickle(text: str, complemented: bool) -> Game:
    """Pickles hold its name, and those of this module and of `ByVertex`."""
    return Game(_core.restore(text, complemented))
