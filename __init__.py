"""Qanat designs and protects water and sewer networks.

The public Python interface is the names in `__all__`, described in docs/scripting.md. All else is internal.
"""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qanat.api import InputError, Result, example, run, run_study, wntr_model

if TYPE_CHECKING:
    from qanat.plugin.plugin import Plugin

__all__ = ["InputError", "Result", "example", "run", "run_study", "wntr_model"]
__version__ = Path(__file__).with_name("metadata.txt").read_text("utf-8").partition("\nversion=")[2].split()[0]


def classFactory(iface: Any) -> Plugin:
    from qanat.plugin.plugin import Plugin

    return Plugin(iface)
