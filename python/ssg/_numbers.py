"""Between Python's numbers and the library's, which cross as a numerator and a denominator.

No integer passes through Python's decimal conversion, which is slow and refuses long numbers.
"""

import numbers
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple, TypeAlias, cast

from ssg import _core
from ssg._arguments import as_text, unexpected

Number: TypeAlias = Fraction | int | float | Decimal | str
Ratio: TypeAlias = tuple[int, int]


@numbers.Rational.register
class _LowestTerms(NamedTuple):
    """`Fraction` takes the terms of another rational as they are, without its quadratic gcd."""

    numerator: int
    denominator: int


def to_fraction(ratio: Ratio) -> Fraction:
    if ratio[1].bit_length() < 256:
        return Fraction(*ratio)
    return Fraction(cast(numbers.Rational, _LowestTerms(*ratio)))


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


def to_amount(number: object, what: str) -> Ratio:
    """A tolerance or a precision."""
    try:
        ratio = to_ratio(number)
    except _core.Error as error:
        raise _core.Error(f"{what}: {error}") from None
    if ratio[0] < 0:
        raise _core.Error(f"{what} must not be negative")
    return ratio
