"""What an algorithm, on any thread, tells the QGIS window. With no window, nobody listens."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QObject, pyqtSignal


@dataclass(frozen=True)
class EngineNeeded:
    pass


@dataclass(frozen=True)
class EngineReady:
    pass


@dataclass(frozen=True)
class ExampleLoaded:
    folder: Path


@dataclass(frozen=True)
class Refused:
    problems: Path


@dataclass(frozen=True)
class Finished:
    title: str
    folder: Path
    summary: dict[str, Any]
    unloaded: bool  # the window must load its layers, since Processing loads nothing after a cancel


class _Board(QObject):
    posted = pyqtSignal(object)


board = _Board()


def post(notice: object) -> None:
    board.posted.emit(notice)
