"""Which level of the manholes is the rim."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsExpression

from ...calc.inputs import GROUNDS, INVERTS
from ...calc.values import Origin, Values
from .detection import Sample, find_field, numbers_in

_POINT_Z = "z(start_point($geometry))"
_SHALLOWEST_MANHOLE = 0.6


def find_bare_level(nodes: Sample) -> str:
    """A level whose name does not say what it is the level of."""
    if field := find_field("bare_level", nodes):
        return field
    return _POINT_Z if nodes.source.spatial and numbers_in(nodes.values(_POINT_Z)) else ""


def rim_from(level: str, trial: Values, nodes: Sample) -> str:
    """A bare level is the rim if it lies above the pipes, and else the manhole's floor.

    `trial` has read it as the rim.
    """
    heights = [
        (trial[ground] - trial[invert])[trial.origins[ground] == Origin.MANHOLE]
        for ground, invert in zip(GROUNDS, INVERTS)
    ]
    above = np.concatenate(heights)
    above = above[~np.isnan(above)]
    if not len(above) or np.median(above) > _SHALLOWEST_MANHOLE:
        return level
    depth = find_field("node_depth", nodes)
    if not depth:
        return ""
    floor = level if level == _POINT_Z else QgsExpression.quotedColumnRef(level)
    # Each must be a real figure, or their sum would hide a placeholder.
    real = "if(to_real({0}) NOT IN (0, -1, 999, 9999, -9999), to_real({0}), NULL)"
    return f"{real.format(floor)} + {real.format(QgsExpression.quotedColumnRef(depth))}"
