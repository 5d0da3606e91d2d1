"""Writing study.toml. QGIS writes one too, and the standard library has no TOML writer."""

from __future__ import annotations

import json
from collections.abc import Mapping

FORMAT = 1


def study_text(tool: str, values: Mapping[str, object]) -> str:
    """A study file for a tool. Settings whose value is None are left out."""
    entries = {"format": FORMAT, "study": tool, **values}
    return "".join(f"{name} = {_literal(value)}\n" for name, value in entries.items() if value is not None)


def _literal(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int):
        return str(value)
    if isinstance(value, float):
        return repr(float(value))
    if isinstance(value, (list, tuple)):
        return "[" + ", ".join(map(_literal, value)) + "]"
    return json.dumps(str(value), ensure_ascii=False).replace("\x7f", "\\u007f")
