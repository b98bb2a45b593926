"""Checks on what a caller passes, so that a slip is an `Error` that says what was expected."""

import numbers
import os
from collections.abc import Iterable, Mapping
from typing import Any, TypeAlias, TypeVar

from ssg._core import Error

Path: TypeAlias = str | os.PathLike[str]
T = TypeVar("T")


def unexpected(value: object, wanted: str) -> Error:
    """Names the type alone: the `repr` of a value may be huge, or may itself fail."""
    return Error(f"expected {wanted}, and got {type(value).__name__}")


def expect(value: object, kind: type[T], wanted: str) -> T:
    if not isinstance(value, kind):
        raise unexpected(value, wanted)
    return value


def as_text(value: object, what: str) -> str:
    text = expect(value, str, f"a string for {what}")
    try:
        text.encode()
    except UnicodeEncodeError:
        raise Error(f"{what} holds half a surrogate pair") from None
    return text


def as_path(value: object) -> str:
    if not isinstance(value, str | os.PathLike):
        raise unexpected(value, "the path of a file")
    path = os.fsdecode(value)
    try:
        if b"\0" not in os.fsencode(path):
            return path
    except UnicodeEncodeError:
        pass
    raise Error("the path holds a character that no file's name can")


def is_whole(value: object) -> bool:
    """Whether it is an integer, NumPy's too, and not a truth value."""
    return isinstance(value, numbers.Integral) and not isinstance(value, bool)


def is_truth(value: object) -> bool:
    """Whether it is True or False, NumPy's too."""
    return type(value).__name__ in ("bool", "bool_")


def as_flag(value: object, what: str) -> bool:
    if not is_truth(value):
        raise unexpected(value, f"True or False for {what}")
    return bool(value)


def as_count(value: Any, what: str, below: int = 2**31) -> int:
    if not is_whole(value):
        raise unexpected(value, f"a whole number for {what}")
    if not 0 <= value < below:
        given = f", and it is {value}" if abs(value) < 2**64 else ""
        raise Error(f"{what} must be from 0 to {below - 1}{given}")
    return int(value)


def as_list(value: Any, what: str) -> list[Any]:
    """The items of a list, a tuple, an array or the like. A string is not taken for its letters."""
    is_scalar = getattr(value, "ndim", None) == 0
    if is_scalar or not isinstance(value, Iterable) or isinstance(value, str | bytes | Mapping):
        raise unexpected(value, f"a list for {what}")
    return list(value)
