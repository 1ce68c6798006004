"""Rigid Pipe Designer: the indirect design of buried concrete and clay pipe."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """QGIS's entry point. `rigidpipe.calc` must import without QGIS, so nothing is loaded above."""
    from .plugin.main import Plugin

    return Plugin(iface)
