"""Games for Hypothesis, drawn so that a failing one shrinks to a handful of vertices.

Each vertex has a label, and an arc names a label rather than a place in a list. Hypothesis can then
delete a vertex and leave the arcs between the others as they were.
"""

import math
from bisect import bisect_left
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from ssg._arguments import as_count, as_flag, as_list
from ssg._builder import Builder
from ssg._core import Error
from ssg._game import Game, Kind
from ssg._numbers import Number, to_endless

try:
    from hypothesis import strategies as st
except ImportError as error:
    raise ImportError("ssg.strategies needs Hypothesis: pip install hypothesis") from error

__all__ = ["games"]

_KINDS: tuple[Kind, ...] = ("max", "min", "random", "sink")
_SINKS = {-1: "win", -2: "lose"}


@dataclass(frozen=True)
class _Node:
    kind: Kind
    #: The label and the weight of each arc. A sink's first weight gives its value.
    arcs: list[tuple[int, int]]
    #: A sink adds it to its value.
    reward: int = 0


def games(
    *,
    max_vertices: int = 12,
    max_successors: int = 3,
    max_weight: int = 1000,
    kinds: Iterable[Kind] = _KINDS,
    stopping: bool = False,
    rewards: bool = False,
    endless: Number | None = None,
) -> st.SearchStrategy[Game]:
    """Games of at most `max_vertices` vertices, with the sinks `win` and `lose` among them.

    The other vertices have the given `kinds`: without "min" the game is an MDP, and without "sink"
    each sink is worth 0 or 1. Probabilities are in the ratio of whole weights up to `max_weight`,
    so a large one gives rare arcs. With `stopping`, every play reaches a sink.

    With `rewards`, some vertices pay a whole reward up to `max_weight`, and a sink may be above 1.
    The others pay none, so that free loops are common, as infinite values are. The `endless`
    payment is 0 in some games and `math.inf` in others, unless you set it.
    """
    labels = as_count(max_vertices, "max_vertices") - len(_SINKS)
    degree = as_count(max_successors, "max_successors")
    heaviest = as_count(max_weight, "max_weight", 2**64)
    if min(labels, degree, heaviest) < 1:
        raise Error("max_vertices must be at least 3, and max_successors and max_weight at least 1")
    allowed = as_list(kinds, "kinds")
    if not allowed or any(kind not in _KINDS for kind in allowed):
        raise Error(f"kinds must be some of {', '.join(_KINDS)}")
    if not as_flag(rewards, "rewards") and endless is not None:
        raise Error("endless is for games with rewards; give rewards=True")
    payments = [0, math.inf] if endless is None else [to_endless(endless)]

    # Small weights make ties, which trouble solvers as much as rare arcs do.
    weights = st.integers(1, min(3, heaviest)) | st.integers(1, heaviest)
    targets = st.integers(min(_SINKS), labels - 1)
    arcs = st.lists(st.tuples(targets, weights), min_size=1, max_size=degree)
    parts: list[st.SearchStrategy[Any]] = [
        st.sampled_from([k for k in _KINDS if k in allowed]),
        arcs,
    ]
    if rewards:
        parts.append(st.tuples(st.booleans(), weights).map(math.prod))
    nodes = st.builds(_Node, *parts)
    by_label = st.dictionaries(st.integers(0, labels - 1), nodes, min_size=1, max_size=labels)
    if not rewards:
        return by_label.map(lambda drawn: _game(drawn, stopping))
    return st.builds(_game, by_label, st.just(stopping), st.sampled_from(payments))


def _game(nodes: dict[int, _Node], stopping: bool, endless: Number = 0) -> Game:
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
        node = nodes[label]
        kind, arcs, reward = node.kind, node.arcs, node.reward
        # A game stops if each player's arcs, and one arc of each random vertex, lead forwards.
        forwards = [stopping and (kind != "random" or i == 0) for i in range(len(arcs))]
        weights: dict[str, int] = {}
        for (end, weight), is_forward in zip(arcs, forwards, strict=True):
            name = target(end, label if is_forward else None)
            weights[name] = weights.get(name, 0) + weight
        total = sum(weights.values())
        if kind == "random":
            chances = {y: Fraction(w, total) for y, w in weights.items()}
            builder.random(names[label], chances, reward=reward)
        elif kind == "sink":
            builder.sink(names[label], Fraction(arcs[0][1], total + 1) + reward)
        else:
            (builder.max if kind == "max" else builder.min)(
                names[label], list(weights), reward=reward
            )
    return builder.sink("win", 1).sink("lose", 0).build(endless=endless)
