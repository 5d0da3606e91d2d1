"""The long section of one part of a run, true to scale, with its band of figures."""

from __future__ import annotations

import math
from collections.abc import Mapping
from itertools import groupby

import numpy as np

from qanat.engine.core.arrays import Floats
from qanat.engine.report.canvas import Canvas, Point
from qanat.engine.spec.style import FAILS, INK, NEUTRAL, PASSES
from qanat.engine.spec.text import tr
from qanat.engine.studies.sewers.check import CheckedSewer
from qanat.engine.studies.sewers.drawings.sheets import GAP_MM, Part, spread, standard_scale

LABELS_END, BAND = 43.0, 112.0  # mm from the sheet's left and top
GROUND, WATER_LINE, UTILITY, EXISTING_DASHES = "#7a5a2e", "#1763b0", "#0b7c86", "1.5 0.8"
_FIRST_MANHOLE, _TOP, _DATUM, _ROW, _FOOT = 56.0, 24.0, 108.0, 5.0, 172.0
_SOIL, _WATER, _GRID = "#f5efe4", "#bfe0f5", "#d9dfe4"
_SHAFT_MM, _NOTE_MM = 2.0, 17.0


class LongSection:
    def __init__(self, canvas: Canvas, checked: CheckedSewer, part: Part, scale: int, broken: set[int]) -> None:
        self.canvas, self.checked, self.part, self.broken = canvas, checked, part, broken
        sewer, self.pipes, left = checked.sewer, np.array(part.pipes), _FIRST_MANHOLE + part.left
        self.nodes = np.append(sewer.tree.up[self.pipes], sewer.tree.down[self.pipes[-1]])
        self.distance = np.concatenate([[0], np.cumsum(sewer.length[self.pipes])])
        self.x = left + self.distance * 1000 / scale
        self.columns = left + spread(self.x - left, part.width)
        self.ground = self._ground_line()
        crowns = (checked.levels.up + checked.levels.diameter)[self.pipes]
        self.crossings = [
            (self.x[index] + checked.crossings[row].distance * 1000 / scale, checked.crossings[row])
            for index, pipe in enumerate(part.pipes)
            for row in range(*np.searchsorted(sewer.crossings.pipe, [pipe, pipe + 1]))
        ]
        utilities = [crossing.bottom for _, crossing in self.crossings]
        levels = np.concatenate([self.ground[:, 1], checked.joints.floor[self.nodes], crowns, utilities])
        self.lowest = np.nanmin(levels)
        self.vertical = standard_scale(max((np.nanmax(levels) - self.lowest) * 1000 / (_DATUM - _TOP - 18), 100))

    def draw(self, vertical: int, sheet_of_pipe: Mapping[int, int]) -> None:
        """`vertical` is the sheet's scale, at least the one that this part asks for."""
        self.vertical, self.grid_step = vertical, vertical / 100
        self.datum = math.floor(self.lowest / self.grid_step - 0.7) * self.grid_step
        self._background()
        self.canvas.layer = "SECTION-PIPE"
        for index, pipe in enumerate(self.part.pipes):
            self._pipe(pipe, self.x[index], self.x[index + 1])
        self.canvas.layer = "SECTION-MANHOLE"
        for index, node in enumerate(self.nodes.tolist()):
            self._manhole(node, self.x[index], self.columns[index])
        self.canvas.layer = "SECTION-CROSSING"
        self._crossings()
        self.canvas.layer = "SECTION-TEXT"
        self._headings(sheet_of_pipe)
        self._band()

    def y(self, level: float) -> float:
        return _DATUM - (level - self.datum) * 1000 / self.vertical

    def _ground_line(self) -> Floats:
        sewer = self.checked.sewer
        points = [(self.x[0], sewer.ground[self.nodes[0]])]
        for index, pipe in enumerate(self.pipes):
            samples = slice(*sewer.profile.first[pipe : pipe + 2])
            places = self.x[index] + sewer.profile.along[samples] * (self.x[index + 1] - self.x[index])
            points += [
                *zip(places, sewer.profile.ground[samples]),
                (self.x[index + 1], sewer.ground[self.nodes[index + 1]]),
            ]
        return np.array(points)

    def _background(self) -> None:
        canvas, surface, axis = self.canvas, [(x, self.y(level)) for x, level in self.ground], self.x[0] - 4
        canvas.layer = "SECTION-GRID"
        canvas.area([*surface, (self.x[-1], _DATUM), (self.x[0], _DATUM)], _SOIL)
        for step in range(int((_DATUM - _TOP) / 10) + 1):
            level = self.datum + step * self.grid_step
            canvas.line([(axis, self.y(level)), (self.columns[-1] + 3, self.y(level))], _GRID if step else INK, 0.13)
            canvas.text((axis - 0.8, self.y(level)), f"{level:.0f}", 2.4, anchor="end")
        canvas.line([(axis, _TOP), (axis, _DATUM)])
        canvas.layer = "SECTION-GROUND"
        canvas.line(surface, GROUND, 0.45)

    def _headings(self, sheet_of_pipe: Mapping[int, int]) -> None:
        canvas, part, sewer, columns = self.canvas, self.part, self.checked.sewer, self.columns
        title = (
            tr("Run {run}, part {part} of {parts}", run=part.run, part=part.number, parts=part.total)
            if part.total > 1
            else tr("Run {run}", run=part.run)
        )
        canvas.text(((columns[0] + columns[-1]) / 2, 4), title, 3.2, bold=True, room=part.width + 16)
        for name, rows in groupby(range(len(part.pipes)), lambda row: sewer.streets[part.pipes[row]]):
            along = list(rows)
            left, right = columns[along[0]], columns[along[-1] + 1]
            if name:
                spare = 8 * ((along[0] == 0) & (along[-1] == len(part.pipes) - 1))
                canvas.line([(left, 12), (left, 11), (right, 11), (right, 12)], NEUTRAL, 0.13)
                canvas.text(((left + right) / 2, 8.8), name, room=right - left + 2 * spare - 1)
        if onward := sheet_of_pipe.get(int(sewer.tree.outlet[self.nodes[-1]])):
            canvas.text((columns[-1], _DATUM + 2), tr("To sheet {number}", number=onward), 2.1, room=_NOTE_MM)

    def _pipe(self, pipe: int, left: float, right: float) -> None:
        checked = self.checked
        diameter, up, down = (values[pipe] for values in checked.levels)

        def strip(height: float) -> list[Point]:
            return [
                (left, self.y(up + height)),
                (right, self.y(down + height)),
                (right, self.y(down)),
                (left, self.y(up)),
            ]

        if checked.sewer.force_main[pipe]:
            self.canvas.text(((left + right) / 2, self.y(min(up, down)) + 3), tr("Force main"), 2.3, room=right - left)
        water = strip(diameter * checked.fill[pipe])
        self.canvas.area(strip(diameter), "white")
        self.canvas.area(water, _WATER)
        self.canvas.line(water[:2], WATER_LINE, 0.18)
        colour, dashes = FAILS if pipe in self.broken else INK, EXISTING_DASHES if checked.sewer.locked[pipe] else ""
        self.canvas.area(strip(diameter), "none", colour, 0.3, dashes)

    def _manhole(self, node: int, x: float, column: float) -> None:
        checked, canvas, sewer = self.checked, self.canvas, self.checked.sewer
        rim, floor = self.y(sewer.ground[node]), self.y(checked.joints.floor[node])
        canvas.line([(column, 17), (column, 18.5), (x, 21.5), (x, _DATUM)], NEUTRAL, 0.13)
        if node != self.nodes[-1]:  # there, the next sheet is named
            canvas.line([(x, _DATUM), (column, BAND)], NEUTRAL, 0.13)
        lifted = checked.joints.lift[node] > 0
        if sewer.has_manhole[node]:
            canvas.box(x - _SHAFT_MM / 2, rim, x + _SHAFT_MM / 2, floor, "#cdeccf" if lifted else "white")
            canvas.line([(x - _SHAFT_MM, rim), (x + _SHAFT_MM, rim)], INK, 0.6)
        canvas.text((column, 15), sewer.node_ids[node], 2.9, bold=True, room=15.5)
        notes = [tr("Outfall")] if sewer.tree.outfall[node] else []
        if lifted:
            notes.append(tr("Lift {height:.2f} m", height=checked.joints.lift[node]))
            outlet = self.y(checked.joints.floor[node] + checked.joints.lift[node])
            canvas.line([(x, floor), (x, outlet)], PASSES, 0.4)
            canvas.area([(x - 0.9, outlet + 1.2), (x + 0.9, outlet + 1.2), (x, outlet - 0.8)], PASSES)
        for inlet in sewer.tree.inlets[node]:
            diameter, invert = checked.levels.diameter[inlet], checked.levels.down[inlet]
            if checked.is_drop[inlet]:
                notes.append(tr("Drop {height:.2f} m", height=checked.joints.step[inlet]))
                outside = x - _SHAFT_MM / 2 - 1
                canvas.line([(outside, self.y(invert)), (outside, floor - 0.5), (outside + 1, floor - 0.5)], INK, 0.5)
            if inlet not in (*self.part.pipes, self.part.previous) and np.isfinite(invert):
                canvas.ellipse(x, self.y(invert + diameter / 2), 1.4, diameter * 1000 / self.vertical)
                notes.append(f"Ø{diameter * 1000:.0f} ▽{invert:.3f}")
        # Notes go under the lowest pipe that passes above them.
        inverts = np.column_stack([checked.levels.up[self.pipes], checked.levels.down[self.pipes]]).ravel()
        x = max(min(x, self.columns[-1] - 3), self.x[0] + 5)  # clear of the axes
        near = np.interp([x - 8, x + 8], np.repeat(self.x, 2)[1:-1], inverts)
        below = np.nanmax([rim, floor, *map(self.y, near)])
        for line, note in enumerate(notes[: max(int((_DATUM - below - 1) / 2.7), 1)]):
            canvas.text((x, below + 2.4 + 2.7 * line), note, 2.3, room=_NOTE_MM)

    def _crossings(self) -> None:
        """Each is named above the ground, in the lowest row that has room."""
        canvas, surface, taken_to = self.canvas, self.y(self.ground[:, 1].max()), list[float]()
        for x, crossing in self.crossings:
            colour = FAILS if crossing.too_close else UTILITY
            top, bottom = self.y(crossing.top), self.y(crossing.bottom)
            canvas.ellipse(x, (top + bottom) / 2, 1.2, max(bottom - top, 1.2), colour, colour)
            middle = max(min(x, self.columns[-1] - 3), self.x[0] + 6)
            row = next((row for row, end in enumerate(taken_to) if end < middle - _NOTE_MM / 2), len(taken_to))
            taken_to[row : row + 1] = [middle + _NOTE_MM / 2]
            if (y := surface - 3 - 5.5 * row) > _TOP - 2:
                canvas.line([(x, top), (x, y + 1.3)], colour, 0.13)
                canvas.text((middle, y - 2.5), crossing.name, 2.1, colour=colour, room=_NOTE_MM)
                canvas.text((middle, y), f"{crossing.top:.2f} ({crossing.clearance:.2f})", 2.1, colour=colour)

    def _band(self) -> None:
        checked, sewer, pipes, canvas = self.checked, self.checked.sewer, self.pipes, self.canvas
        arriving, leaving = np.append(self.part.previous, pipes), sewer.tree.outlet[self.nodes]
        at_manholes = [
            (tr("Ground level (m)"), _figures(sewer.ground[self.nodes], 3)),
            (tr("Invert in (m)"), _figures(np.where(arriving >= 0, checked.levels.down[arriving], np.nan), 3)),
            (
                tr("Invert out (m)"),
                _figures(np.where(leaving >= 0, checked.levels.up[leaving], sewer.fixed_invert[self.nodes]), 3),
            ),
            (tr("Manhole depth (m)"), _figures(checked.manhole_depth[self.nodes], 2)),
            (tr("Chainage (m)"), _figures(self.part.chainage + self.distance, 1)),
        ]
        along_pipes = [
            (tr("Pipe"), [sewer.pipe_ids[pipe] for pipe in pipes]),
            (tr("Diameter (mm)"), _figures(checked.levels.diameter[pipes] * 1000, 0)),
            (tr("Length (m)"), _figures(sewer.length[pipes], 1)),
            (tr("Slope (%)"), _figures(checked.slope[pipes] * 100, 3)),
            (tr("Design flow (L/s)"), _figures(sewer.flow[pipes] * 1000, 1)),
            (tr("Velocity (m/s)"), _figures(checked.velocity[pipes], 2)),
            (tr("Fill ratio"), _figures(checked.fill[pipes], 2)),
        ]
        first = not self.part.left
        for row, (label, cells) in enumerate([*at_manholes, *along_pipes]):
            top, middle = BAND + row * _ROW, BAND + (row + 0.5) * _ROW
            if first:
                canvas.line([(0.3, top), (canvas.width - 0.3, top)], INK, 0.3 if row in (0, len(at_manholes)) else 0.13)
                canvas.text((LABELS_END / 2, middle), label, room=LABELS_END - 2)
            for index, cell in enumerate(cells):
                if row < len(at_manholes):
                    canvas.text((self.columns[index], middle), cell, room=15)
                else:
                    left, right = self.columns[index : index + 2]
                    colour = FAILS if pipes[index] in self.broken else INK
                    canvas.text(((left + right) / 2, middle), cell, colour=colour, room=right - left - 1)
        edge = LABELS_END if first else self.x[0] - GAP_MM / 2
        canvas.line([(edge, 0.3 if first else BAND), (edge, _FOOT)], INK, 0.3)
        for column in self.columns:
            canvas.line([(column, BAND + len(at_manholes) * _ROW), (column, _FOOT)], INK, 0.13)


def _figures(values: Floats, digits: int) -> list[str]:
    return [f"{value:.{digits}f}" if math.isfinite(value) else "–" for value in values]
