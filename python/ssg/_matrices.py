"""Games from transition matrices: nested lists, NumPy's arrays or SciPy's sparse ones."""

from collections.abc import Iterable
from typing import Any, TypeAlias

from ssg import _core
from ssg._arguments import as_count, as_list, is_truth
from ssg._core import Error
from ssg._game import Game
from ssg._listing import Listing
from ssg._numbers import is_rounded, to_text

Row: TypeAlias = list[tuple[int, object]]
#: The numbers of some states, or a truth value for each.
States: TypeAlias = Iterable[int] | Iterable[bool]


def from_matrices(
    matrices: Any, *, target: States, avoid: States = (), min_states: States = (), initial: int = 0
) -> Game:
    """The game of reaching `target` before `avoid`. MAX chooses, except in `min_states`.

    `matrices[a][s][t]` is the probability that the choice a leads from state s to state t. A row of
    zeros is a choice that the state lacks. A single matrix is a Markov chain. Floats are read as
    those of an export are, so that 1/3 is 1/3.
    """
    is_chain = _is_matrix(matrices)
    by_choice = [_rows(m) for m in ([matrices] if is_chain else as_list(matrices, "the matrices"))]
    if len({len(rows) for rows in by_choice}) != 1 or not by_choice[0]:
        raise Error("the matrices must be of one size, and not empty")
    size = len(by_choice[0])

    listing = Listing("chain") if is_chain else Listing("game", players=["", ""])
    listing.labels = {
        "init": [as_count(initial, "the initial state", size)],
        "target": _states(target, "target", size),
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
    options = _core.Options(target="target", avoid="avoid")
    return Game(_core.from_listing(listing.to_json(), options), choices_are_actions=True)


def _is_matrix(value: Any) -> bool:
    """Whether it is one matrix, and not a list of them."""
    depth = 0
    while depth < 3 and isinstance(value, list | tuple) and value:
        value, depth = value[0], depth + 1
    return depth + len(getattr(value, "shape", ())) == 2


def _rows(matrix: Any) -> list[Row]:
    """The entries that are not 0, with their columns."""
    shape = getattr(matrix, "shape", None)
    if shape is not None and (len(shape) != 2 or shape[0] != shape[1]):
        raise Error(f"a matrix must be square, and one has the shape {shape}")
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
    if any(len(row) != len(rows) for row in rows):
        raise Error(f"a matrix must be square, so each of its {len(rows)} rows must be that long")
    return [[(t, p) for t, p in enumerate(row) if to_text(p) not in ("0", "0.0")] for row in rows]


def _states(given: object, what: str, size: int) -> list[int]:
    entries = as_list(given, what)
    if not entries or not all(map(is_truth, entries)):
        return [as_count(entry, f"a state of {what}", size) for entry in entries]
    if len(entries) != size:
        raise Error(f"{what} has {len(entries)} truth values, and there are {size} states")
    return [state for state, entry in enumerate(entries) if entry]
