"""The builder, which makes a game without a file."""

from collections.abc import Iterable, Mapping
from typing import Self

from ssg import _core
from ssg._arguments import as_list, as_text, unexpected
from ssg._core import Error
from ssg._game import Game
from ssg._numbers import (
    Number,
    Ratio,
    from_amount,
    is_rounded,
    to_endless,
    to_ratio,
    to_reward,
    to_text,
)


class Builder:
    """Makes a game, a vertex at a time. A successor may be defined after it is named.

    A `reward` is paid each time that the play leaves the vertex.
    """

    def __init__(self) -> None:
        self._nodes: list[tuple[str, _core.Kind, list[str], list[Ratio], Ratio]] = []
        self._has_rewards = False

    def max(self, name: str, successors: Iterable[str], *, reward: Number | None = None) -> Self:
        return self._add(name, _core.Kind.max, successors, [], reward)

    def min(self, name: str, successors: Iterable[str], *, reward: Number | None = None) -> Self:
        return self._add(name, _core.Kind.min, successors, [], reward)

    def random(
        self, name: str, probabilities: Mapping[str, Number], *, reward: Number | None = None
    ) -> Self:
        """If a probability is a float, all are read as those of an export are."""
        if not isinstance(probabilities, Mapping):
            raise unexpected(probabilities, "a dictionary of probabilities by successor")
        numbers = probabilities.values()
        try:
            if any(map(is_rounded, numbers)):
                ratios = _core.recover_distribution([to_text(p) for p in numbers])
            else:
                ratios = [to_ratio(p) for p in numbers]
        except Error as error:
            raise Error(f"the probabilities of {as_text(name, 'a name')}: {error}") from None
        return self._add(name, _core.Kind.random, list(probabilities), ratios, reward)

    def sink(self, name: str, value: Number) -> Self:
        """The value may be above 1 if a vertex is given a `reward`, or `build` an `endless`."""
        return self._add(name, _core.Kind.sink, [], [to_ratio(value)], None)

    def build(self, initial: str | None = None, *, endless: Number | None = None) -> Game:
        """The initial vertex is the first, unless one is named.

        A play that reaches no sink pays `endless` on top of its rewards: 0, or else `math.inf`.
        """
        name = None if initial is None else as_text(initial, "the initial vertex")
        if endless is None and self._has_rewards:
            endless = 0
        payment = None if endless is None else from_amount(to_endless(endless))
        return Game(_core.build(self._nodes, name, payment))

    def _add(
        self, name: str, kind: _core.Kind, successors: object, numbers: list[Ratio], reward: object
    ) -> Self:
        names = [as_text(y, "a successor") for y in as_list(successors, "the successors")]
        name = as_text(name, "a name")
        try:
            paid = (0, 1) if reward is None else to_reward(reward)
        except Error as error:
            raise Error(f"the reward of {name}: {error}") from None
        self._nodes.append((name, kind, names, numbers, paid))
        self._has_rewards = self._has_rewards or reward is not None
        return self
