"""Reads arrays of numbers: nested lists, NumPy's arrays or SciPy's sparse ones."""

import math
from fractions import Fraction
from typing import Any, TypeAlias

from ssg._arguments import as_list
from ssg._core import Error
from ssg._numbers import to_text

#: The entries that are not 0, with their columns.
Row: TypeAlias = list[tuple[int, object]]

#: The relative spacing of NumPy's floats that are shorter than a double.
_SPACING = {"float32": Fraction(1, 2**23), "float16": Fraction(1, 2**10)}


def dimensions(value: Any) -> int:
    """1 for a list of numbers, 2 for a matrix, and so on. Only the first entries are looked at."""
    depth = 0
    while depth < 4 and _holds_objects(value) and len(value) > 0:
        value, depth = value[0], depth + 1
    return depth + len(getattr(value, "shape", ()))


def _holds_objects(value: Any) -> bool:
    """pymdptoolbox keeps sparse matrices in a NumPy array of objects."""
    is_array = getattr(value, "ndim", None) == 1 and getattr(value, "dtype", None) == "object"
    return isinstance(value, list | tuple) or (is_array and hasattr(value, "flat"))


def rows_of(matrix: Any, rule: str, shape: tuple[int, int] | None = None) -> list[Row]:
    """Of a matrix that has this shape, or else is square. The `rule` says so to the user."""
    given = getattr(matrix, "shape", None)
    if given is not None and (len(given) != 2 or given != (shape or (given[0], given[0]))):
        raise Error(f"{rule}, and one has the shape {given}")
    if hasattr(matrix, "tocsr"):
        sparse = matrix.tocsr(copy=True)
        sparse.sum_duplicates()
        sparse.eliminate_zeros()
        ends, columns = sparse.indptr.tolist(), sparse.indices.tolist()
        entries = list(zip(columns, sparse.data, strict=True))
        return [entries[ends[s] : ends[s + 1]] for s in range(sparse.shape[0])]
    if hasattr(matrix, "__array__"):
        return [[(int(t), row[t]) for t in row.nonzero()[0]] for row in matrix.__array__()]
    rows = [as_list(row, "a row of a matrix") for row in as_list(matrix, "a matrix")]
    height, width = shape or (len(rows), len(rows))
    if len(rows) != height:
        raise Error(f"{rule}, and one has {len(rows)} rows")
    if any(len(row) != width for row in rows):
        raise Error(f"{rule}, so each of its {height} rows must have {width} entries")
    return [[(t, p) for t, p in enumerate(row) if to_text(p) not in ("0", "0.0")] for row in rows]


def in_full(row: Row) -> Row:
    """A distribution in short floats as fractions that sum to 1. Any other stays as it is.

    They are the decimals as printed, or else simple fractions that are as near as a float can
    tell, or else the floats scaled by their sum.
    """
    spacing = max((_SPACING.get(type(p).__name__, 0) for _, p in row), default=0)
    if not spacing or not all(to_text(p).lstrip("-")[0].isdigit() for _, p in row):
        return row
    printed = [Fraction(to_text(p)) for _, p in row]
    total = sum(printed, Fraction(0))
    if total == 1 or abs(total - 1) > spacing * (len(row) + 1):
        return row
    simple = [p.limit_denominator(math.isqrt(int(1 / spacing))) for p in printed]
    are_near = all(abs(q - p) <= spacing * p for p, q in zip(printed, simple, strict=True))
    meant = simple if are_near and sum(simple) == 1 else [p / total for p in printed]
    return [(t, p) for (t, _), p in zip(row, meant, strict=True)]
