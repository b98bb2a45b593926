"""Reads stormpy's objects: models, properties, results and schedulers.

It imports nothing of stormpy, whose versions 1 and 2 differ in many names.
"""

import json
import math
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from fractions import Fraction
from typing import Any, Literal

from ssg._core import Error
from ssg._listing import Listing
from ssg._numbers import to_fraction, to_meant, to_ratio, to_reward, to_text

_TYPES: dict[str, Literal["chain", "mdp", "game"]] = {"DTMC": "chain", "MDP": "mdp", "SMG": "game"}
_REFUSED = {
    "CTMC": "continuous-time",
    "CTMDP": "continuous-time",
    "MA": "continuous-time",
    "POMDP": "partially observable",
    "POPTA": "partially observable",
    "PTA": "timed",
    "TPTG": "timed",
    "CSG": "concurrent",
}


def is_storms(value: object) -> bool:
    return any(kind.__module__.partition(".")[0] == "stormpy" for kind in type(value).__mro__)


def member(value: Any, *names: str) -> Any:
    """The first of these that this version of stormpy has."""
    return getattr(value, next((name for name in names if hasattr(value, name)), names[0]))


def model_type(name: str) -> Literal["chain", "mdp", "game"]:
    if name not in _TYPES:
        kind = f"{_REFUSED[name]} ({name})" if name in _REFUSED else f"of the type {name}"
        raise Error(f"the model is {kind}; only chains, MDPs and turn-based games are supported")
    return _TYPES[name]


@contextmanager
def expecting(wanted: str, value: object) -> Iterator[None]:
    """Turns the trouble with the wrong kind of stormpy's object into an `Error`."""
    try:
        yield
    except (AttributeError, TypeError, RuntimeError) as error:
        raise Error(f"expected {wanted}, and got stormpy's {type(value).__name__}") from error


def listing_of(model: Any, players: Sequence[str] = (), order: Sequence[str] = ()) -> Listing:
    """A built model knows neither the names of its `players` nor the `order` of its variables."""
    matrix = model.transition_matrix
    listing = Listing(model_type(model.model_type.name), exact=model.is_exact)
    if model.supports_parameters or model.supports_uncertainty:
        kind = "parametric" if model.supports_parameters else "an interval model"
        raise Error(f"the model is {kind}; each probability must be one number")
    states, rows = range(model.nr_states), range(matrix.nr_rows)

    listing.owners = [0] * len(states)
    if listing.type == "game":
        # Storm gives a deadlock to no player, which it writes as 2^64 − 1.
        listing.owners = [p if p < 2**32 else 0 for p in model.get_state_player_indications()]
        listing.players = list(players) or [""] * (max(listing.owners) + 1)
    listing.choices = [matrix.get_row_group_end(s) - matrix.get_row_group_start(s) for s in states]
    listing.actions = [""] * len(rows)
    if model.has_choice_labeling():
        for action in sorted(model.choice_labeling.get_labels()):
            for row in model.choice_labeling.get_choices(action):
                listing.actions[row] = action
    listing.branches = [len(matrix.get_row(row)) for row in rows]
    listing.add_branches((column, str(value)) for column, value in _entries(matrix))
    for label in model.labeling.get_labels():
        listing.labels[label] = list(model.labeling.get_states(label))
    if model.has_state_valuations():
        listing.variables = _variables(model.state_valuations, states, order)
    return listing


def _variables(valuations: Any, states: range, order: Sequence[str]) -> list[tuple[str, list[int]]]:
    try:
        names = json.loads(str(member(valuations, "to_json", "get_json")(0))) or {}
    except RuntimeError:  # Storm cannot print a rational variable, as a reward of JANI is.
        names = [variable.name for variable in valuations.get_all_variables()]
    variables = [valuations.manager.get_variable(name) for name in names]
    variables = [v for v in variables if v.has_integer_type() or v.has_boolean_type()]
    rank = {name: i for i, name in enumerate(order)}
    variables.sort(key=lambda v: (rank.get(v.name, len(rank)), v.has_boolean_type(), v.offset))

    def values(variable: Any) -> list[int]:
        if variable.has_integer_type():
            return list(valuations.get_values_states(variable))
        # For a truth value, stormpy 1.13 would list the states in which it is true.
        return [valuations.get_value(state, variable) for state in states]

    return [(variable.name, values(variable)) for variable in variables]


def wanted_names(names: Sequence[str], wishes: Sequence[str | int]) -> set[str]:
    """A wish is the name of a reward structure, or its number from 1."""
    return {name for i, name in enumerate(names, 1) if name in wishes or i in wishes}


def add_rewards(
    listing: Listing, model: Any, names: Sequence[str], wishes: Sequence[str | int]
) -> None:
    """Lists the reward structures of these names, with the numbers of those that are wanted."""
    wanted = wanted_names(names, wishes)
    for name in names:
        numbers = _rewards(listing, model, name) if name in wanted else ([], [])
        listing.rewards.append((name, *numbers))


def _rewards(listing: Listing, model: Any, name: str) -> tuple[list[str], list[str]]:
    """Those of the states, and those of the choices."""
    built = model.reward_models[name]
    of_states = built.state_rewards if built.has_state_rewards else []
    of_choices = built.state_action_rewards if built.has_state_action_rewards else []
    if not built.has_transition_rewards:
        return list(map(str, of_states)), list(map(str, of_choices))
    means = listing.expectations(_branch_rewards(model, built.transition_rewards))
    for choice, reward in enumerate(of_choices):
        means[choice] += to_fraction(to_meant(_number(reward)))
    return list(map(str, of_states)), list(map(to_text, means))


def _branch_rewards(model: Any, rewards: Any) -> Iterator[Fraction]:
    matrix = model.transition_matrix
    for row in range(matrix.nr_rows):
        paid = dict(_entries(rewards.get_row(row))) if row < rewards.nr_rows else {}
        for target, _ in _entries(matrix.get_row(row)):
            try:
                yield to_fraction(to_reward(_number(paid.get(target, 0))))
            except Error as error:
                raise Error(f"the reward of a step to state {target}: {error}") from None


def _entries(entries: Any) -> Iterator[tuple[int, Any]]:
    """The columns and the numbers of a matrix, or of a row."""
    for entry in entries:
        value = entry.value
        yield entry.column, value() if callable(value) else value  # a method in stormpy 1


def formula_of(parsed: Any) -> Any:
    if hasattr(parsed, "get_raw_formula"):
        return parsed.get_raw_formula()
    return getattr(parsed, "raw_formula", parsed)


def property_text(parsed: Any, labels: Sequence[str] = ()) -> Any:
    """Of a property that stormpy has parsed. Anything else is returned as it is.

    Storm builds each expression of a property into a label, named by the expression's text.
    """
    if isinstance(parsed, list) and len(parsed) == 1:
        parsed = parsed[0]
    if not is_storms(parsed):
        return parsed
    text = str(formula_of(parsed))
    names = sorted((name for name in labels if name.startswith("(")), key=len, reverse=True)
    pattern = "|".join([r'"[^"]*"', *map(re.escape, names)])
    return re.sub(pattern, lambda found: '"' + found[0].strip('"') + '"', text)


def values_of(result: Any, initial: int) -> object:
    """A list for all the states, or a dictionary if the result was filtered.

    Of a threshold's result, only the truth at the `initial` state.
    """
    with expecting("the result of checking a sparse model", result):
        is_truth = "Qualitative" in type(result).__name__
        if hasattr(result, "at"):  # stormpy 1
            if is_truth:
                return result.at(initial)
            if not result.result_for_all_states:
                return {initial: _old_number(result.at(initial))}
            return [_old_number(value) for value in result.get_values()]
        states = list(result.get_states())
        if is_truth:
            return initial in [states[i] for i in result.get_truth_values_vector()]
        values = [_number(value) for value in result.get_value_vector()]
        return (
            values if result.is_result_for_all_states() else dict(zip(states, values, strict=True))
        )


def _number(value: Any) -> Fraction | float:
    return value if isinstance(value, float) else to_fraction(to_ratio(str(value)))


def _old_number(value: Any) -> Fraction | float:
    """The exact numbers of stormpy 1 have no infinity, and it puts 10^11 in its place."""
    number = _number(value)
    return math.inf if isinstance(number, Fraction) and number == 10**11 else number


def choices_of(value: Any) -> list[int | None]:
    """The choice in each state, from a scheduler or from the result that holds one."""
    with expecting("a scheduler, or a result that has one", value):
        if hasattr(value, "has_scheduler"):
            has_one = value.has_scheduler
            if not (has_one() if callable(has_one) else has_one):
                raise Error("the result has no scheduler; give Storm extract_scheduler=True")
            value = value.get_scheduler() if hasattr(value, "get_scheduler") else value.scheduler
        if not value.memoryless or not value.deterministic:
            raise Error(
                "the scheduler has memory or tosses coins; only positional moves are judged"
            )
        # Storm crashes if it is asked for a state too many, and only the text tells how many.
        states = range(len(re.findall(r"^ *\d+ ", str(value), re.MULTILINE)))
        choices = [value.get_choice(state) for state in states]
        return [choice.get_deterministic_choice() if choice.defined else None for choice in choices]
