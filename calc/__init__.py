"""Indirect design of buried rigid pipe, on arrays and without QGIS."""

from .frame import check, design

__all__ = ["check", "design"]
