"""Games from matrices of transitions and of rewards."""

import math
import warnings
from collections.abc import Iterable, Set
from fractions import Fraction
from numbers import Real
from typing import Any, TypeAlias

from ssg import _core
from ssg._arguments import as_count, as_list, is_truth, is_whole
from ssg._arrays import Row, dimensions, in_full, rows_of
from ssg._core import Error
from ssg._game import Game
from ssg._listing import Listing
from ssg._numbers import (
    Number,
    Ratio,
    is_rounded,
    to_endless,
    to_fraction,
    to_meant,
    to_reward,
    to_text,
)
from ssg._solving import Note

#: The numbers of some states, or a mask: a truth value for each, or a 0 or a 1.
States: TypeAlias = Iterable[int] | Iterable[bool]

_WAY_OUT = (
    "if all are costs, drop their signs and put every state in min_states; with a discount and no "
    "target, add a constant c to each reward, which adds c / (1 - discount) to each value"
)


def from_matrices(
    matrices: Any,
    *,
    target: States | None = None,
    avoid: States = (),
    min_states: States = (),
    initial: int = 0,
    rewards: Any = None,
    discount: Number | None = None,
    endless: Number | None = None,
) -> Game:
    """The game of reaching `target` before `avoid`, or of collecting `rewards`.

    `matrices[a][s][t]` is the probability that the choice a leads from state s to state t. A row of
    zeros is a choice that the state lacks. A single matrix is a Markov chain. MAX chooses, except
    in `min_states`. Floats are read as those of an export are, so that 1/3 is 1/3. So are
    NumPy's shorter ones, to the digits that they have.

    A step pays `rewards[s]`, `rewards[s][a]` or `rewards[a][s][t]`, as in pymdptoolbox. A chain
    also takes `rewards[s][t]`. The play ends at a `target`, if there is any, and goes on after
    each step with the chance `discount`. If it never ends, it pays `endless` on top: by default
    `math.inf` if a `target` is given, and otherwise 0.
    """
    is_chain = dimensions(matrices) == 2
    given = [matrices] if is_chain else as_list(matrices, "the matrices")
    by_choice = [list(map(in_full, rows_of(matrix, "a matrix must be square"))) for matrix in given]
    if len({len(rows) for rows in by_choice}) != 1 or not by_choice[0]:
        raise Error("the matrices must be of one size, and not empty")
    size = len(by_choice[0])

    listing = Listing("chain") if is_chain else Listing("game", players=["", ""])
    listing.labels = {
        "init": [as_count(initial, "the initial state", size)],
        "target": _states(() if target is None else target, "target", size),
        "avoid": _states(avoid, "avoid", size),
    }
    minimisers = set(_states(min_states, "min_states", size))
    for state in range(size):
        choices = [(a, rows[state]) for a, rows in enumerate(by_choice) if rows[state]]
        listing.owners.append(int(state in minimisers and not is_chain))
        listing.choices.append(len(choices))
        for action, row in choices:
            listing.actions.append(str(action))
            listing.branches.append(len(row))
            listing.add_branches((t, to_text(p)) for t, p in row)
            listing.exact = listing.exact and not any(is_rounded(p) for _, p in row)
    factor = None
    if rewards is None:
        if discount is not None or endless is not None:
            raise Error(f"{'endless' if discount is None else 'discount'} needs rewards")
        if target is None:
            raise Error("give a target to reach, or rewards to collect")
        options = _core.Options(target="target", avoid="avoid")
    else:
        if listing.labels["avoid"]:
            raise Error("avoid is not for rewards; put each state that ends the play in target")
        listing.rewards = [("", *_rewards(rewards, by_choice, listing))]
        factor = _discount(1 if discount is None else discount)
        if endless is None:
            endless = 0 if target is None else math.inf
        path = "F" if to_endless(endless) else "Fc"
        options = _core.Options(property=f'<<1>> Rmax=? [ {path} "target" ]')
    return Game(_core.from_listing(listing.to_json(), options, factor), choices_are_actions=True)


def _rewards(
    given: Any, by_choice: list[list[Row]], listing: Listing
) -> tuple[list[str], list[str]]:
    """Those of the states, and those of the choices. What no step can pay is not looked at."""
    size, actions = len(by_choice[0]), len(by_choice)
    choices = [(s, a) for s in range(size) for a in range(actions) if by_choice[a][s]]
    rule = (
        f"rewards must have the shape ({size},), ({size}, {actions}) or ({actions}, {size}, {size})"
    )
    depth = dimensions(given)
    if depth == 2 and listing.type == "chain" and _width(given) != 1:
        given, depth = [given], 3
    if depth == 2:
        table = [dict(row) for row in rows_of(given, rule, (size, actions))]
        return [], [to_text(_reward(table[s].get(a, 0), s, a)) for s, a in choices]
    if depth not in (1, 3):
        raise Error(rule)
    entries = as_list(given, "rewards")
    if len(entries) != (size if depth == 1 else actions):
        raise Error(
            f"{rule}, and they have {len(entries)} {'numbers' if depth == 1 else 'matrices'}"
        )
    if depth == 1:
        return [to_text(_reward(entry, s)) for s, entry in enumerate(entries)], []
    tables = [[dict(row) for row in rows_of(matrix, rule, (size, size))] for matrix in entries]
    of_branches = (
        _reward(tables[a][s].get(t, 0), a, s, t) for s, a in choices for t, _ in by_choice[a][s]
    )
    return [], list(map(to_text, listing.expectations(of_branches)))


def _width(matrix: Any) -> int:
    return matrix.shape[1] if len(getattr(matrix, "shape", ())) == 2 else len(matrix[0])


def _reward(number: object, *place: int) -> Fraction:
    try:
        return to_fraction(to_reward(number, _WAY_OUT))
    except Error as error:
        raise Error(f"the reward at {list(place)}: {error}") from None


def _discount(number: object) -> Ratio:
    try:
        ratio = to_meant(number)
    except Error as error:
        raise Error(f"the discount: {error}") from None
    if not 0 <= ratio[0] <= ratio[1]:
        raise Error(f"the discount must be from 0 to 1, and it is {_core.abbreviated(ratio)}")
    return ratio


def _states(given: object, what: str, size: int) -> list[int]:
    entries = as_list(given, what)
    if not _is_mask(given, entries, what, size):
        return [as_count(entry, f"a state of {what}", size) for entry in entries]
    if len(entries) != size:
        raise Error(f"{what} has {len(entries)} truth values, and there are {size} states")
    return [state for state, entry in enumerate(entries) if entry]


def _is_mask(given: object, entries: list[Any], what: str, size: int) -> bool:
    """Truth values are, and so is a 0 or a 1 for each state, unless they could be the states."""
    if entries and all(map(is_truth, entries)):
        return True
    if len(entries) != size or not all(isinstance(e, Real) and e in (0, 1) for e in entries):
        return False
    if sorted(entries) != list(range(size)) or not all(map(is_whole, entries)):
        return True
    if size == 2 and what != "min_states" and not isinstance(given, Set | range):
        note = f"{what} is read as the states 0 and 1; for a mask, write True and False"
        warnings.warn(note, Note, stacklevel=4)
    return False
