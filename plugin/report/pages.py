"""A PDF, filled page by page."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import date
from pathlib import Path

from qgis.PyQt.QtCore import QBuffer, QIODevice, QMarginsF
from qgis.PyQt.QtGui import QPageLayout, QPageSize, QPainter, QPdfWriter

from ..files import write_file
from ..i18n import tr
from ..paths import version
from .blocks import PAPER, Block, Row, draw_stack, stack_height

_FOOTER = 18


class Pages:
    """Lengths are pixels at 96 to the inch."""

    def __init__(self, writer: QPdfWriter, painter: QPainter, title: str) -> None:
        self._writer, self._painter, self._title = writer, painter, title
        self.width, self.height = writer.width(), writer.height() - _FOOTER
        self._number, self._used = 0, 0.0

    def new_page(self) -> None:
        if self._number:
            self._writer.newPage()
        self._number, self._used = self._number + 1, 0.0
        made = f"Rigid Pipe Designer {version()} · {date.today().isoformat()}"
        page = tr("Page {number}").format(number=self._number)
        footer = Row(
            [self._title[:70], f"{made} · {page}"], (1, -1), 8, colour=PAPER.muted, above=6
        )
        draw_stack(self._painter, [footer], self.width, self.height)

    def flow(self, blocks: Sequence[Block]) -> None:
        """From the top of a new page, over as many as it takes."""
        self.new_page()
        for place, block in enumerate(blocks):
            last = place
            while getattr(blocks[last], "keep", False) and last + 1 < len(blocks):
                last += 1
            if (
                self._used
                and self._used + stack_height(blocks[place : last + 1], self.width) > self.height
            ):
                self.new_page()
                if repeated := getattr(block, "heading", None):
                    self._add(repeated)
            self._add(block)

    def _add(self, block: Block) -> None:
        draw_stack(self._painter, [block], self.width, self._used)
        self._used += block.height(self.width)

    def fit(self, blocks: Sequence[Block]) -> None:
        """On one new page, made smaller if need be."""
        self.new_page()
        scale = 1.0
        while stack_height(blocks, self.width / scale) * scale > self.height:
            scale *= 0.96
        self._painter.save()
        self._painter.scale(scale, scale)
        draw_stack(self._painter, blocks, self.width / scale)
        self._painter.restore()


@contextmanager
def pdf(path: Path, title: str, letter: bool) -> Iterator[Pages]:
    """The file is written only when all its pages are done."""
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setTitle(title)
    writer.setCreator("Rigid Pipe Designer")
    writer.setResolution(96)
    writer.setPageSize(
        QPageSize(QPageSize.PageSizeId.Letter if letter else QPageSize.PageSizeId.A4)
    )
    writer.setPageMargins(QMarginsF(15, 12, 12, 10), QPageLayout.Unit.Millimeter)
    painter = QPainter(writer)
    try:
        yield Pages(writer, painter, title)
    finally:
        painter.end()
    write_file(path, buffer.data().data())
