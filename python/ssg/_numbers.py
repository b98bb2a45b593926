"""Between Python's numbers and the library's, which cross as a numerator and a denominator.

No integer passes through Python's decimal conversion, which is slow and refuses long numbers.
"""

import math
import numbers
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction
from typing import Any, NamedTuple, TypeAlias, cast

from ssg import _core
from ssg._arguments import as_text, unexpected

Number: TypeAlias = Fraction | int | float | Decimal | str
Ratio: TypeAlias = tuple[int, int]
#: A `Fraction`, or `math.inf`. With `float` in place of `Any`, a type checker would make each
#: program test for an infinity that only a game with rewards can have.
Amount: TypeAlias = Fraction | Any

_INFINITY: Ratio = 1, 0
_COSTS = "if all are costs, drop their signs and let MIN choose in place of MAX"


@numbers.Rational.register
class _LowestTerms(NamedTuple):
    """`Fraction` takes the terms of another rational as they are, without its quadratic gcd."""

    numerator: int
    denominator: int


def to_fraction(ratio: Ratio) -> Fraction:
    if ratio[1].bit_length() < 256:
        return Fraction(*ratio)
    return Fraction(cast(numbers.Rational, _LowestTerms(*ratio)))


def to_amount(ratio: Ratio) -> Amount:
    return math.inf if ratio == _INFINITY else to_fraction(ratio)


def from_amount(number: object) -> Ratio:
    """As `to_ratio`, but it also takes infinity."""
    if isinstance(number, numbers.Rational):
        return to_ratio(number)
    is_infinite = to_text(number).lower().removeprefix("+") in ("inf", "infinity", "∞")
    return _INFINITY if is_infinite else to_ratio(number)


def is_rounded(number: object) -> bool:
    """Whether it is a float, NumPy's too."""
    return isinstance(number, numbers.Real) and not isinstance(number, numbers.Rational)


def to_text(number: object) -> str:
    """As a file would hold it. A float is the shortest decimal that stands for it."""
    if isinstance(number, numbers.Rational):
        return _core.number_text(to_ratio(number))
    if isinstance(number, str):
        return as_text(number, "a number").strip()
    if isinstance(number, numbers.Real | Decimal):
        return str(number)
    raise unexpected(number, "a number")


def to_ratio(number: object) -> Ratio:
    if isinstance(number, numbers.Rational):
        return int(number.numerator), int(number.denominator)
    return _core.parse_number(to_text(number))


def to_meant(number: object) -> Ratio:
    """A reward or a discount. A float that is plainly a rounded fraction is that fraction."""
    return _core.recover_reward(to_text(number)) if is_rounded(number) else to_ratio(number)


def to_reward(number: object, way_out: str = _COSTS) -> Ratio:
    ratio = to_meant(number)
    if ratio[0] < 0:
        raise _core.Error(
            f"it is {_core.abbreviated(ratio)}, and negative rewards are not supported; {way_out}"
        )
    return ratio


def to_endless(payment: object) -> Amount:
    """What a play that never ends pays."""
    with suppress(_core.Error):
        if (amount := to_amount(from_amount(payment))) in (0, math.inf):
            return amount
    raise _core.Error("endless must be 0 or math.inf")


def to_margin(number: object, what: str) -> Ratio:
    """A tolerance or a precision."""
    try:
        ratio = to_ratio(number)
    except _core.Error as error:
        raise _core.Error(f"{what}: {error}") from None
    if ratio[0] < 0:
        raise _core.Error(f"{what} must not be negative")
    return ratio
