"""A painter with a size, a theme and a few short cuts. Lengths are logical pixels."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from qgis.PyQt.QtCore import QLineF, QPointF, QRectF, Qt
from qgis.PyQt.QtGui import (
    QBrush,
    QColor,
    QFont,
    QFontMetricsF,
    QPainter,
    QPalette,
    QPen,
    QPolygonF,
)

Point = tuple[float, float]
LEFT, CENTRE, RIGHT = 0.0, 0.5, 1.0
TOP, MIDDLE, BOTTOM = 0.0, 0.5, 1.0
# In lightness, which runs to 255.
_LEAST_CONTRAST = 140


@dataclass(frozen=True)
class Theme:
    ink: str = "#1c1c1c"
    paper: str = "#ffffff"
    accent: str = "#0072b2"
    alert: str = "#c24e00"

    @classmethod
    def of(cls, palette: QPalette) -> Theme:
        ink, paper = (
            palette.color(role) for role in (QPalette.ColorRole.Text, QPalette.ColorRole.Base)
        )
        if abs(paper.lightness() - ink.lightness()) < _LEAST_CONTRAST:
            ink = QColor("#f0f0f0" if paper.lightness() < 128 else cls.ink)
        if paper.lightness() < ink.lightness():
            return cls(ink.name(), paper.name(), "#6cc0f0", "#ffa050")
        return cls(ink.name(), paper.name())

    def tint(self, colour: str, strength: float) -> str:
        """The colour faded into the paper, so that ink reads on it in a light or a dark theme."""
        full, paper = QColor(colour).getRgb()[:3], QColor(self.paper).getRgb()[:3]
        return QColor(*(round(b + (a - b) * strength) for a, b in zip(full, paper))).name()

    @property
    def muted(self) -> str:
        return self.tint(self.ink, 0.7)

    @property
    def faint(self) -> str:
        return self.tint(self.ink, 0.15)


def sized_font(font: QFont, pixels: int, bold: bool = False) -> QFont:
    sized = QFont(font)
    sized.setPixelSize(pixels)
    sized.setBold(bold)
    sized.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return sized


class Canvas:
    def __init__(
        self, painter: QPainter, width: float, height: float, theme: Theme, font: QFont
    ) -> None:
        self.painter, self.width, self.height, self.theme = painter, width, height, theme
        self._metrics = QFontMetricsF(font)
        self.line_height = self._metrics.height()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setFont(font)

    def _pen(self, colour: str | None, width: float = 1, dashed: bool = False) -> QPen:
        if colour is None:
            return QPen(Qt.PenStyle.NoPen)
        style = Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine
        return QPen(QColor(colour), width, style, Qt.PenCapStyle.FlatCap, Qt.PenJoinStyle.RoundJoin)

    def line(
        self, points: Iterable[Point], colour: str, width: float = 1, dashed: bool = False
    ) -> None:
        self.painter.setPen(self._pen(colour, width, dashed))
        self.painter.drawPolyline(QPolygonF([QPointF(float(x), float(y)) for x, y in points]))

    def segments(self, segments: Iterable[list[float]], colour: str, width: float) -> None:
        pen = self._pen(colour, width)
        pen.setCapStyle(Qt.PenCapStyle.RoundCap)
        self.painter.setPen(pen)
        self.painter.drawLines([QLineF(*segment) for segment in segments])

    def shape(
        self,
        points: Iterable[Point],
        fill: str | None,
        outline: str | None = None,
        opacity: float = 1,
    ) -> None:
        self.painter.setPen(self._pen(outline))
        colour = QColor(fill or "transparent")
        colour.setAlphaF(opacity if fill else 0)
        self.painter.setBrush(QBrush(colour))
        self.painter.drawPolygon(QPolygonF([QPointF(float(x), float(y)) for x, y in points]))

    def box(
        self, left: float, top: float, right: float, bottom: float, fill: str, opacity: float = 1
    ) -> None:
        self.shape(
            [(left, top), (right, top), (right, bottom), (left, bottom)], fill, None, opacity
        )

    def dot(self, at: Point, colour: str, radius: float = 4) -> None:
        self.painter.setPen(self._pen(self.theme.paper))
        self.painter.setBrush(QColor(colour))
        self.painter.drawEllipse(QPointF(*map(float, at)), radius, radius)

    def text_width(self, text: str) -> float:
        return self._metrics.horizontalAdvance(text)

    def text_height(self, text: str, wrap: float) -> float:
        return self._metrics.boundingRect(
            QRectF(0, 0, wrap, 1e4), Qt.TextFlag.TextWordWrap, text
        ).height()

    def text(
        self,
        at: Point,
        text: str,
        across: float = LEFT,
        down: float = MIDDLE,
        colour: str = "",
        wrap: float = 0,
        backed: bool = False,
    ) -> None:
        """`across` and `down` say which point of the text is `at`. It is kept on the canvas."""
        width = wrap or self.text_width(text) + 1
        height = self.text_height(text, width) if wrap else self.line_height
        left = max(min(at[0] - across * width, self.width - width), 0)
        top = max(min(at[1] - down * height, self.height - height), 0)
        if backed:
            self.box(left - 2, top, left + width + 1, top + height, self.theme.paper, 0.85)
        self.painter.setPen(QColor(colour or self.theme.ink))
        flags = Qt.TextFlag.TextWordWrap if wrap else Qt.TextFlag.TextDontClip
        self.painter.drawText(QRectF(left, top, width, height), flags, text)

    def legend(self, entries: Iterable[tuple[str, str]], top: float) -> float:
        """Labels with their colours, in as many rows as they need. Returns where they end."""
        left = 0.0
        for label, colour in entries:
            width = self.text_width(label) + 26
            if left and left + width > self.width:
                left, top = 0.0, top + self.line_height + 1
            self.box(
                left,
                top + self.line_height / 2 - 4,
                left + 10,
                top + self.line_height / 2 + 4,
                colour,
            )
            self.text((left + 14, top), label, down=TOP)
            left += width
        return top + self.line_height + 3


Drawing = Callable[[Canvas], None]
