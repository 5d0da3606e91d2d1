"""Each setting and each known field, when changed, changes the result, or is named to the user."""

import json

import pandas as pd
import pyogrio
import pytest

import qanat
from qanat.engine.spec import registry
from qanat.engine.spec.settings import Kind, declared
from qanat.tests.faults.files import CATALOGUE, CONTAMINATION, LAYERS, SEWER, SURGE, layers, told

WATER = layers(LAYERS / "line", "pipes", "junctions", "reservoirs") | {"catalogue": CATALOGUE, "min_pressure": 20}
MAIN = {"main": SURGE / "iron.csv", "profile": SURGE / "iron_profile.csv", "flow": 180}
EVENT = {"inp": CONTAMINATION / "check_valve_main.inp", "source_nodes": "A", "response_time": "2:00"}
GIVEN = {
    "check_pipes": WATER,
    "size_pipes": WATER | {"effort": 1},
    "check_sewer": layers(SEWER / "rough", "pipes", "manholes"),
    "design_sewer": layers(SEWER / "trunk", "pipes", "manholes") | {"effort": 1, "sheets": 0, "grid": 50},
    "simulate_surge": MAIN | {"suction_level": 1002, "delivery_head": 1074, "chamber": 2, "reaches": 8},
    "trace_contamination": EVENT,
    "plan_response": EVENT | {"isolation_valves": CONTAMINATION / "check_valve_valves.csv"},
}
# These bound or steer a search or a reader. They are used on every run, yet may well leave its answer as it was.
STEERING = {"time_limit", "effort", "cores", "seed", "tolerance", "reach", "language", "layer_units", "sheets"}
# These are used, but the small networks here have nothing that they act on: no idle junction, drop, lift,
# second piece of main or existing pipe, and no price by material.
IDLE_SETTINGS = {"pressure_at", "lifts", "small_flow_slope", "align", "pump_end", "drop_height"}
IDLE_FIELDS = {"id", "street", "material", "group", "clean_cost", "clean_roughness", "cost_factor", "dose"}

pytestmark = pytest.mark.usefixtures("no_charts")


def heard(result, name):
    return f"[{name}]" in told(result)


def content(result):
    """All that the user gets, apart from the echo of what was given."""
    package = result.folder / "result.gpkg"
    tables = {
        name: result.layer(name).drop(columns="geometry", errors="ignore")
        for name, _ in pyogrio.list_layers(package)
        if name != "layer_styles"
    }
    files = {
        name: (result.folder / name).read_bytes()
        for name in result.summary["files"]
        if name.endswith((".inp", ".html", ".csv"))
    }
    return json.dumps(result.summary | {"seconds": 0}), tables, files


def differs(first, second, echoed=""):
    (summary, tables, files), (other_summary, other_tables, other_files) = first, second
    return (summary, files, tables.keys()) != (other_summary, other_files, other_tables.keys()) or not all(
        table.drop(columns=echoed, errors="ignore").equals(other_tables[name].drop(columns=echoed, errors="ignore"))
        for name, table in tables.items()
    )


def other_values(setting, given):
    if setting.label == "Finer grids to pass":  # each doubles the grid
        return [given + 1]
    if setting.kind is Kind.FLAG:
        return [not given]
    if setting.kind is Kind.CHOICE:
        return [value for value in reversed(setting.choices) if value != given]
    if setting.kind in (Kind.NUMBER, Kind.INTEGER):
        values = [given * 3, given / 3, given * 100, given / 100] if given else [2, 0.5, 50, 2000]
        low, high = setting.minimum or 0, setting.maximum or 1e9
        return [type(1 if setting.kind is Kind.INTEGER else 1.0)(min(max(value, low), high)) for value in values]
    return []


def shows(run, tool, settings, plain, name, echoed=""):
    try:
        result = run(tool, **settings)
    except qanat.InputError:
        return True
    return heard(result, name) or differs(content(result), plain, echoed)


@pytest.mark.parametrize("tool", GIVEN)
def test_each_setting_shows(run, tool):
    given, silent = GIVEN[tool], []
    plain = content(run(tool, **given))
    for name, setting in declared(registry.tools()[tool].settings).items():
        values = [] if name in STEERING | IDLE_SETTINGS else other_values(setting, given.get(name, setting.default))
        if values and not any(shows(run, tool, given | {name: value}, plain, name) for value in values):
            silent.append(name)
    assert not silent, " ".join(silent)


def field_values(field):
    if field.choices:
        return list(field.choices)[::-1][:2]
    usual = [sum(field.usual) / 2] if field.usual else []
    return {bool: [1, 0], float: [*usual, 0.7, 900.0], int: [3]}.get(field.type, ["2 1"])


@pytest.mark.parametrize(
    ("tool", "name"),
    [
        *(("check_pipes", name) for name in ("pipes", "junctions", "reservoirs")),
        *(("check_sewer", name) for name in ("pipes", "manholes")),
        ("design_sewer", "manholes"),
        ("size_pipes", "pipes"),
        ("simulate_surge", "main"),
    ],
)
def test_each_known_field_shows(run, tmp_path, tool, name):
    given, silent = GIVEN[tool], []
    plain, source = content(run(tool, **given)), given[name]
    table = pd.read_csv(source) if source.suffix == ".csv" else pyogrio.read_dataframe(source)

    def changed(field, value):
        path = tmp_path / f"{name}{source.suffix}"
        copy = table.assign(**{field.name: value})
        copy.to_csv(path, index=False) if source.suffix == ".csv" else copy.to_file(path)
        return given | {name: path}

    for field in declared(registry.tools()[tool].settings)[name].schema.fields:
        if field.name in IDLE_FIELDS or (name, field.name) == ("reservoirs", "elevation_m"):  # it has a head
            continue
        if not any(
            shows(run, tool, changed(field, value), plain, field.name, field.name) for value in field_values(field)
        ):
            silent.append(field.name)
    assert not silent, " ".join(silent)
