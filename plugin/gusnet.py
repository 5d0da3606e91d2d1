"""Gusnet keeps the units of its layers in project variables, which the engine cannot see."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from qgis.core import QgsProject

from qanat.engine.spec.settings import Setting

_MARKS = ({"name", "base_demand"}, {"name", "base_head"})
_FORMULAS = {"H": "H-W", "D": "D-W", "C": "C-M"}  # by first letter, whether it is written H-W or HAZEN_WILLIAMS


def gusnet_settings(
    layers: Iterable[Iterable[str]], settings: Mapping[str, Setting], project: QgsProject | None
) -> dict[str, str]:
    """`layers` gives each input's field names. Empty unless they are Gusnet's."""
    cut = [{name[:10] for name in names} for names in layers]  # as a shapefile cuts them
    if project is None or not any({name[:10] for name in mark} <= names for mark in _MARKS for names in cut):
        return {}
    variables = project.customVariables()
    found = {
        "layer_units": str(variables.get("gusnet_flow_unit", "")).lower(),
        "headloss": _FORMULAS.get(str(variables.get("gusnet_headloss_formula", ""))[:1].upper(), ""),
    }
    return {name: value for name, value in found.items() if name in settings and value in settings[name].choices}
