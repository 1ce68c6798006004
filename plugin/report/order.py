"""What is to be printed and saved."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

PARTS = ("review", "costs", "sheets")
MOST_SHEETS = 30


@dataclass(frozen=True)
class Order:
    """`selected` are the pipes that get sheets when not all can."""

    pdf: Path | None
    schedule: Path | None = None
    bill: Path | None = None
    title: str = ""
    parts: tuple[str, ...] = PARTS
    most_sheets: int = MOST_SHEETS
    selected: frozenset[int] = frozenset()
    paper: str = ""
