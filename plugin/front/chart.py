"""A scatter chart of a front, whose points can be clicked or stepped through with the arrow keys."""

from __future__ import annotations

import math
from collections.abc import Sequence

from qgis.PyQt.QtCore import QPointF, QRectF, QSize, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QSizePolicy, QWidget

from qanat.engine.spec.style import BLUES, WARNS

_CENTRE = Qt.AlignmentFlag.AlignCenter
_STEPS = {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1}
_GAP = 6


def ticks(values: Sequence[float], most: int) -> list[float]:
    """Round numbers, evenly spaced, from below the least value to above the greatest."""
    low, high = min(values), max(values)
    rough = (high - low) / max(most - 1, 1) or abs(high) / 10 or 1.0
    decade = 10.0 ** math.floor(math.log10(rough))
    step = next(decade * factor for factor in (1, 2, 5, 10) if decade * factor >= rough * (1 - 1e-9))
    first = math.floor(low / step)
    return [index * step for index in range(first, max(math.ceil(high / step), first + 1) + 1)]


def figure(value: float) -> str:
    """Grouped, and never with an exponent however many rials it is."""
    return f"{value:,.0f}" if abs(value) >= 1e4 else f"{value:,.6g}"


class Chart(QWidget):
    picked = pyqtSignal(int)

    def __init__(self) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMinimumSize(260, 180)
        self.plot([], "", "")

    def plot(self, points: Sequence[tuple[float, float]], x_label: str, y_label: str) -> None:
        """`points` are in order of x."""
        self._points, self._labels = points, (x_label, y_label)
        self.current: int | None = None
        self.update()

    def pick(self, index: int) -> None:
        if 0 <= index < len(self._points) and index != self.current:
            self.current = index
            self.update()
            self.picked.emit(index)

    def positions(self) -> list[QPointF]:
        """Where each point is drawn."""
        axes = self._axes()
        return [_position(x, y, *axes) for x, y in self._points]

    def sizeHint(self) -> QSize:
        return QSize(380, 300)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self._points:
            offsets = [position - QPointF(event.pos()) for position in self.positions()]
            self.pick(min(range(len(offsets)), key=lambda index: math.hypot(offsets[index].x(), offsets[index].y())))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in _STEPS:
            self.pick(0 if self.current is None else self.current + _STEPS[event.key()])
        else:
            super().keyPressEvent(event)

    def paintEvent(self, _event: QPaintEvent) -> None:
        painter = QPainter(self)
        painter.fillRect(self.rect(), self.palette().base())
        if self._points:
            self._draw_axes(painter)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self._draw_points(painter)
        painter.end()

    def _axes(self) -> tuple[QRectF, list[float], list[float]]:
        xs, ys = zip(*self._points)
        metrics = self.fontMetrics()
        line, x_width = metrics.height(), metrics.horizontalAdvance(figure(max(xs, key=abs))) + 2 * _GAP
        y_ticks = ticks(ys, max(self.height() // (3 * line), 2))
        left = line + max(metrics.horizontalAdvance(figure(tick)) for tick in y_ticks) + 3 * _GAP
        area = QRectF(self.rect()).adjusted(left, line, -x_width / 2 - _GAP, -2 * line - 3 * _GAP)
        return area, ticks(xs, max(int(area.width() / x_width), 2) if x_width > 50 else 6), y_ticks

    def _draw_axes(self, painter: QPainter) -> None:
        area, x_ticks, y_ticks = axes = self._axes()
        line, ink = self.fontMetrics().height(), self.palette().text().color()
        painter.setPen(QColor(ink.red(), ink.green(), ink.blue(), 40))
        columns = [_position(tick, 0, *axes).x() for tick in x_ticks]
        rows = [_position(0, tick, *axes).y() for tick in y_ticks]
        for x in columns:
            painter.drawLine(QPointF(x, area.top()), QPointF(x, area.bottom()))
        for y in rows:
            painter.drawLine(QPointF(area.left(), y), QPointF(area.right(), y))
        painter.setPen(ink)
        painter.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        for tick, x in zip(x_ticks, columns):
            painter.drawText(QRectF(x - 100, area.bottom() + _GAP, 200, line), _CENTRE, figure(tick))
        for tick, y in zip(y_ticks, rows):
            painter.drawText(
                QRectF(0, y - line / 2, area.left() - _GAP, line), Qt.AlignmentFlag.AlignRight, figure(tick)
            )
        painter.setLayoutDirection(self.layoutDirection())
        painter.drawText(QRectF(0, self.height() - line - _GAP, self.width(), line), _CENTRE, self._labels[0])
        painter.rotate(-90)
        painter.drawText(QRectF(-self.height(), _GAP, self.height(), line), _CENTRE, self._labels[1])
        painter.rotate(90)

    def _draw_points(self, painter: QPainter) -> None:
        positions = self.positions()
        painter.setPen(QPen(QColor(BLUES[0]), 1.5))
        painter.drawPolyline(QPolygonF(positions))
        painter.setPen(QPen(self.palette().base().color(), 0.8))
        painter.setBrush(QColor(BLUES[2]))
        for position in positions:
            painter.drawEllipse(position, 3.5, 3.5)
        if self.current is not None:
            painter.setPen(QPen(self.palette().text().color(), 1.5))
            painter.setBrush(QColor(WARNS))
            painter.drawEllipse(positions[self.current], 6.5, 6.5)


def _position(x: float, y: float, area: QRectF, x_ticks: list[float], y_ticks: list[float]) -> QPointF:
    across, up = (x - x_ticks[0]) / (x_ticks[-1] - x_ticks[0]), (y - y_ticks[0]) / (y_ticks[-1] - y_ticks[0])
    return QPointF(area.left() + across * area.width(), area.bottom() - up * area.height())
