"""A model as flat lists: the one form in which matrices and Storm's models reach the C++ code.

reference/program/model_listing.cpp reads its JSON into a `Model`.
"""

import json
from collections.abc import Iterable
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import islice
from typing import Literal

from ssg import _core
from ssg._numbers import to_fraction


@dataclass
class Listing:
    type: Literal["chain", "mdp", "game"]
    #: Whether the numbers are meant as they stand, and are not floats.
    exact: bool = True
    players: list[str] = field(default_factory=lambda: [""])
    #: For each state: its player, and how many choices it has.
    owners: list[int] = field(default_factory=list)
    choices: list[int] = field(default_factory=list)
    #: For each choice: its action or "", and how many branches it has.
    actions: list[str] = field(default_factory=list)
    branches: list[int] = field(default_factory=list)
    #: For each branch: its state, and an index in `numbers`.
    targets: list[int] = field(default_factory=list)
    probabilities: list[int] = field(default_factory=list)
    #: The text of each probability, once, with its index.
    numbers: dict[str, int] = field(default_factory=dict)
    labels: dict[str, list[int]] = field(default_factory=dict)
    #: Each variable's name, and its value in each state.
    variables: list[tuple[str, list[int]]] = field(default_factory=list)
    #: Each reward structure's name, and the text of its reward for each state and for each choice.
    #: A list is empty if all are 0, or if the structure is not asked for.
    rewards: list[tuple[str, list[str], list[str]]] = field(default_factory=list)
    #: Whether a property may name them by their number.
    rewards_in_order: bool = True

    def add_branches(self, branches: Iterable[tuple[int, str]]) -> None:
        for target, probability in branches:
            self.targets.append(target)
            self.probabilities.append(self.numbers.setdefault(probability, len(self.numbers)))

    def expectations(self, of_branches: Iterable[Fraction]) -> list[Fraction]:
        """What each choice pays on average, by the probabilities that the game will have."""
        texts = list(self.numbers)
        probabilities, rewards = iter(self.probabilities), iter(of_branches)
        means = []
        for count in self.branches:
            row = [texts[index] for index in islice(probabilities, count)]
            ratios = map(_core.parse_number, row) if self.exact else _core.recover_distribution(row)
            pairs = zip(ratios, islice(rewards, count), strict=True)
            means.append(sum((to_fraction(p) * r for p, r in pairs if r), Fraction(0)))
        return means

    def to_json(self) -> str:
        return json.dumps(vars(self) | {"numbers": list(self.numbers)}, separators=(",", ":"))
