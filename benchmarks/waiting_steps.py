"""Runs inside QGIS for waiting.py."""

from __future__ import annotations

import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any


def steps(user: Any) -> Iterator[Any]:
    from qanat.plugin.dialogs import open_study

    for example, study in user.order["studies"].items():
        for _ in range(user.order["runs"]):
            user.project.clear()
            dialog = open_study(Path(study))
            yield from user.pause(0.5)
            started = time.perf_counter()
            dialog.runButton().click()
            yield dialog.runButton().isEnabled
            user.notes.setdefault(example, []).append(time.perf_counter() - started)
            if not dialog.results().get("FEASIBLE"):
                raise RuntimeError(user.log(dialog))
            dialog.close()
