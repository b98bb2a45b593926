"""All the properties of a model, as `ssg verify` answers them."""

import json
import math
import warnings
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, Literal

from ssg import _core
from ssg._arguments import Path, as_list, as_path, as_text
from ssg._files import Options, bridge, builder_of, core_options
from ssg._game import Value, variable_value
from ssg._numbers import Amount, Number, to_fraction, to_margin
from ssg._solving import Note


@dataclass(frozen=True)
class Row:
    """One property, under one setting of the constants.

    It has one of these: `value`; `low` and `high`; `range`; or `refused`. The others are `None`.
    """

    name: str
    property: str
    constants: dict[str, Value]
    value: Amount | bool | None = None
    low: Amount | None = None
    high: Amount | None = None
    #: The least and the greatest value of several states.
    range: tuple[Amount, Amount] | None = None
    #: Why there is no answer.
    refused: str | None = None
    #: What `filter(print, ...)` lists: for each state, its value or its two bounds.
    states: dict[str, Amount | bool | tuple[Amount, Amount]] | None = None


def verify(
    model: Path,
    properties: Path | None = None,
    *,
    property: str | Iterable[str] = (),
    const: Mapping[str, Number | range] | str = "",
    only: str | Iterable[str] = (),
    precision: Number | None = None,
    evidence: Path | None = None,
    builder: Literal["ssg", "storm"] = "ssg",
    max_states: str = "",
    as_written: bool = False,
    labels: Path = "",
    states: Path = "",
) -> list[Row]:
    """A row for each property of the file, or of a JANI model, and each setting of the constants.

    The arguments are the flags of `ssg verify`. A constant may be a `range`, or a text such as
    "0.1:0.1:0.5". A property that is refused raises nothing: its row says why.
    """
    if isinstance(const, Mapping):
        const = {name: _range_text(value) for name, value in const.items()}
    options: Options = {
        "const": const,
        "builder": builder,
        "max_states": max_states,
        "as_written": as_written,
        "labels": labels,
        "states": states,
    }
    rows, notes = _core.verify(
        as_path(model),
        None if properties is None else as_path(properties),
        _texts(property, "property"),
        _texts(only, "only"),
        core_options(options),
        builder_of(options),
        bridge(),
        None if precision is None else to_margin(precision, "the precision"),
        None if evidence is None else as_path(evidence),
    )
    for note in notes:
        warnings.warn(note, Note, stacklevel=2)
    return [_row(json.loads(row)) for row in rows]


def _range_text(value: Number | range) -> Number:
    if not isinstance(value, range):
        return value
    if not value:
        raise _core.Error("the range of a constant is empty")
    return f"{min(value[0], value[-1])}:{abs(value.step)}:{max(value[0], value[-1])}"


def _texts(given: str | Iterable[str], what: str) -> list[str]:
    listed = [given] if isinstance(given, str) else as_list(given, f"{what}, or a string")
    return [as_text(text, what) for text in listed]


def _amount(text: str) -> Amount:
    return math.inf if text == "inf" else to_fraction(_core.parse_number(text))


def _value(entry: dict[str, Any]) -> Amount | bool:
    value: str | bool = entry["value"]
    return value if isinstance(value, bool) else _amount(value)


def _row(entry: dict[str, Any]) -> Row:
    states = {
        listed["state"]: _value(listed)
        if "value" in listed
        else (_amount(listed["low"]), _amount(listed["high"]))
        for listed in entry.get("states", ())
    }
    return Row(
        entry["name"],
        entry["property"],
        {name: variable_value(text) for name, text in entry["constants"].items()},
        _value(entry) if "value" in entry else None,
        _amount(entry["low"]) if "low" in entry else None,
        _amount(entry["high"]) if "high" in entry else None,
        (_amount(entry["range"][0]), _amount(entry["range"][1])) if "range" in entry else None,
        entry.get("refused"),
        states or None,
    )
