"""What a study hands back. The runner turns it into the output folder."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from qanat.engine.data.result import ResultLayer
from qanat.engine.report.blocks import Report
from qanat.engine.run import Search


@dataclass
class Outcome:
    feasible: bool  # only ever from the independent check; true for a tool that judges nothing
    report: Report
    layers: list[ResultLayer] = field(default_factory=list)  # topmost first
    summary: dict[str, Any] = field(default_factory=dict)  # added to summary.json: cost, front and so on
    files: dict[str, str | bytes] = field(default_factory=dict)  # by path within the output folder
    search: Search | None = None
