import json
from collections.abc import Sequence
from typing import Literal

from django.utils.text import Truncator


def bar_chart(
    heading: str, bars: Sequence[tuple[str, int]], axis: Literal["x", "y"], unit: str, empty: str
) -> dict[str, object]:
    """The context of console/home/chart.html. The bars' labels run along `axis`."""
    series = {
        "label": unit,
        "data": [count for _, count in bars],
        "backgroundColor": "var(--color-primary-500)",
        "borderRadius": 3,
        "maxBarThickness": 28,
    }
    data = {"labels": [Truncator(label).chars(24) for label, _ in bars], "datasets": [series]}
    counted = "y" if axis == "x" else "x"
    options = {
        "indexAxis": axis,
        "animation": False,
        "maintainAspectRatio": False,
        "plugins": {"legend": {"display": False}},
        "scales": {axis: {"grid": {"display": False}}, counted: {"ticks": {"precision": 0}}},
    }
    return {
        "heading": heading,
        "bars": bars,
        "empty": empty,
        "data": json.dumps(data),
        "options": json.dumps(options),
    }
