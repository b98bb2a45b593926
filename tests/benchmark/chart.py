"""Draws each peer's time over ours, as bars on a logarithmic scale."""

import math
from collections.abc import Sequence
from html import escape

from measuring import BenchError, Comparison, figure, mean_ratio

WIDTH, LEFT, RIGHT, ROW = 720, 150, 50, 18


def text(x: float, y: float, words: str, attributes: str = "") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}"{attributes}>{escape(words, quote=False)}</text>'


def drawing(comparisons: Sequence[Comparison]) -> str:
    if not comparisons:
        raise BenchError("there is nothing to draw; first run ./dev bench 'storm|prism-games'")
    powers = [0, 1, *(math.log10(c.ratio) for c in comparisons)]
    low, high = math.floor(min(powers)), math.ceil(max(powers))

    def x_of(ratio: float) -> float:
        return LEFT + (math.log10(ratio) - low) / (high - low) * (WIDTH - LEFT - RIGHT)

    ticks = [10.0**power for power in range(low, high + 1)]
    shapes, y = [], 8
    for group in dict.fromkeys(c.group for c in comparisons):
        rows = [c for c in comparisons if c.group == group]
        y += ROW
        title = f"{group} (geometric mean {mean_ratio(rows)})"
        shapes.append(text(10, y, title, ' font-weight="bold"'))
        for tick in ticks:
            line = f"M{x_of(tick):.0f} {y + 5}v{ROW * len(rows)}"
            shapes.append(f'<path d="{line}" stroke="{"#444" if tick == 1 else "#ddd"}"/>')
        for row in rows:
            y += ROW
            start, end = sorted([x_of(1), x_of(row.ratio)])
            colour = "#2a6fb0" if row.ratio >= 1 else "#c8642c"
            bar = f"M{start:.0f} {y - 4}H{end:.0f}"
            shapes.append(text(LEFT - 10, y, row.name, ' text-anchor="end"'))
            shapes.append(f'<path d="{bar}" stroke="{colour}" stroke-width="12"/>')
            shapes.append(text(end + 5, y, row.cells()[-1]))
        y += ROW // 2
    centred = ' text-anchor="middle"'
    shapes += [text(x_of(tick), y + 12, figure(tick), centred) for tick in ticks]
    caption = "The other tool's time divided by ssg's. Above 1, ssg is faster."
    shapes.append(text((LEFT + WIDTH - RIGHT) / 2, y + 32, caption, centred))
    size = f'width="{WIDTH}" height="{y + 44}"'
    head = (
        f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="sans-serif" font-size="12">'
    )
    return "\n".join([head, f'<rect {size} fill="white"/>', *shapes, "</svg>\n"])
