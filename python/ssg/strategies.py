"""Games for Hypothesis, drawn so that a failing one shrinks to a handful of vertices.

Each vertex has a label, and an arc names a label rather than a place in a list. Hypothesis can then
delete a vertex and leave the arcs between the others as they were.
"""

from bisect import bisect_left
from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

from ssg._arguments import as_count, as_list
from ssg._core import Error
from ssg._game import Builder, Game, Kind

try:
    from hypothesis import strategies as st
except ImportError as error:
    raise ImportError("ssg.strategies needs Hypothesis: pip install hypothesis") from error

__all__ = ["games"]

_KINDS: tuple[Kind, ...] = ("max", "min", "random", "sink")
_SINKS = {-1: "win", -2: "lose"}


class _Node(NamedTuple):
    kind: Kind
    #: The label and the weight of each arc. A sink's first weight gives its value.
    arcs: list[tuple[int, int]]


def games(
    *,
    max_vertices: int = 12,
    max_successors: int = 3,
    max_weight: int = 1000,
    kinds: Iterable[Kind] = _KINDS,
    stopping: bool = False,
) -> st.SearchStrategy[Game]:
    """Games of at most `max_vertices` vertices, with the sinks `win` and `lose` among them.

    The other vertices have the given `kinds`: without "min" the game is an MDP, and without "sink"
    each sink is worth 0 or 1. Probabilities are in the ratio of whole weights up to `max_weight`,
    so a large one gives rare arcs. With `stopping`, every play reaches a sink.
    """
    labels = as_count(max_vertices, "max_vertices") - len(_SINKS)
    degree = as_count(max_successors, "max_successors")
    heaviest = as_count(max_weight, "max_weight", 2**64)
    if min(labels, degree, heaviest) < 1:
        raise Error("max_vertices must be at least 3, and max_successors and max_weight at least 1")
    allowed = as_list(kinds, "kinds")
    if not allowed or any(kind not in _KINDS for kind in allowed):
        raise Error(f"kinds must be some of {', '.join(_KINDS)}")

    # Small weights make ties, which trouble solvers as much as rare arcs do.
    weights = st.integers(1, min(3, heaviest)) | st.integers(1, heaviest)
    targets = st.integers(min(_SINKS), labels - 1)
    arcs = st.lists(st.tuples(targets, weights), min_size=1, max_size=degree)
    nodes = st.builds(_Node, st.sampled_from([kind for kind in _KINDS if kind in allowed]), arcs)
    by_label = st.dictionaries(st.integers(0, labels - 1), nodes, min_size=1, max_size=labels)
    return by_label.map(lambda drawn: _game(drawn, stopping))


def _game(nodes: dict[int, _Node], stopping: bool) -> Game:
    labels = sorted(nodes)
    names = {label: f"v{i}" for i, label in enumerate(labels)} | _SINKS

    def target(label: int, after: int | None) -> str:
        """The vertex with this label or the next. It comes later than `after`, if that is set."""
        if label in _SINKS:
            return names[label]
        found = labels[bisect_left(labels, label) % len(labels)]
        return names[found] if after is None or found > after else _SINKS[-1 - label % 2]

    builder = Builder()
    for label in labels:
        kind, arcs = nodes[label]
        # A game stops if each player's arcs, and one arc of each random vertex, lead forwards.
        forwards = [stopping and (kind != "random" or i == 0) for i in range(len(arcs))]
        weights: dict[str, int] = {}
        for (end, weight), is_forward in zip(arcs, forwards, strict=True):
            name = target(end, label if is_forward else None)
            weights[name] = weights.get(name, 0) + weight
        total = sum(weights.values())
        if kind == "random":
            builder.random(names[label], {y: Fraction(w, total) for y, w in weights.items()})
        elif kind == "sink":
            builder.sink(names[label], Fraction(arcs[0][1], total + 1))
        else:
            (builder.max if kind == "max" else builder.min)(names[label], list(weights))
    return builder.sink("win", 1).sink("lose", 0).build()
