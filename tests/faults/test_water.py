"""The expected figures are EPANET 2.3's, run on each file as it stands."""

import shutil

import pytest

import qanat
from qanat.tests.engine.water.plain_epanet import plain_run
from qanat.tests.faults.files import CATALOGUE, LAYERS, WATER, broken, column, layers, layers_of, told

NETWORK = ("pipes", "junctions", "reservoirs")
LINE, TEE = layers(LAYERS / "line", *NETWORK), layers(LAYERS / "tee", *NETWORK)


@pytest.mark.parametrize(
    ("model", "settings", "lowest"),
    [
        ("valve_set_to_zero", {"fire_nodes": "D", "fire_flow": 15}, -27.60),
        ("tank_runs_dry", {"min_pressure": 25}, -32.47),
        ("pattern_blank", {}, 32.00),
        ("start_time", {}, 2.21),
        ("leakage", {}, 30.67),
        ("specific_gravity", {"pressure_at": "consumers"}, 34.29),
        ("emitters_kpa", {"pressure_at": "consumers"}, 34.58),
    ],
)
def test_the_check_is_of_the_model_as_given(run, model, settings, lowest):
    settings = {"min_pressure": 20} | settings
    result = run("check_pipes", inp=WATER / f"{model}.inp", **settings)
    assert min(case["lowest_pressure_m"] for case in result.summary["cases"]) == pytest.approx(lowest, abs=0.02)
    assert result.feasible == (lowest > settings["min_pressure"])


def test_a_ridge_is_not_sized_into_a_vacuum(run):
    result = run("size_pipes", inp=WATER / "ridge.inp", catalogue=CATALOGUE, min_pressure=20)
    assert result.feasible
    assert 0 <= column(result, "junctions", "pressure_m")["Ridge"] < 10


@pytest.mark.parametrize("tool", ["size_pipes", "trade_off"])
def test_no_design_draws_on_an_empty_tank(run, tool):
    result = run(tool, inp=WATER / "tank_runs_dry.inp", catalogue=CATALOGUE, min_pressure=25, effort=2)
    model = result.folder / "design.inp"
    model.write_text(model.read_text().replace("[OPTIONS]", "[OPTIONS]\nBackflow Allowed Yes"))  # for EPANET 2.3
    ids, heads = plain_run(model)
    lowest = min(head[ids.index(node)] - 10 for head in heads.values() for node in "BC")
    assert result.feasible
    assert lowest > 24.99


def test_a_constant_power_pump_gives_its_power_and_the_user_hears_of_epanets_fault(run):
    result = run("check_pipes", inp=WATER / "power_pump_si.inp", min_pressure=20)
    assert column(result, "junctions", "pressure_m")["J1"] == pytest.approx(4905 / 9.81 / 10, rel=0.002)
    assert "1.341" in told(result)
    assert "1.341" in told(run("export_model", inp=WATER / "power_pump_si.inp"))


def test_the_model_file_runs_the_cases_that_were_checked(run):
    given = {"catalogue": CATALOGUE, "min_pressure": 20, "peak_factor": 1.5, "fire_nodes": "B", "fire_flow": 10}
    result = run("size_pipes", inp=WATER / "extension.inp", **given, exempt="Hill")
    levels = column(result, "junctions", "elevation_m")
    ids, heads = plain_run(result.folder / "design.inp")
    assert heads[0][ids.index("B")] - levels["B"] == pytest.approx(
        column(result, "junctions", "pressure_m")["B"], abs=0.01
    )
    ids, heads = plain_run(result.folder / "cases.inp")
    served = levels.drop("Hill")
    lowest = [min(head[ids.index(node)] - level for node, level in served.items()) for head in heads.values()]
    assert lowest == pytest.approx([case["lowest_pressure_m"] for case in result.summary["cases"]], abs=0.01)
    assert "1.5" in result.summary["verdict"]


def test_the_model_file_lasts_as_long_as_the_check(run):
    result = run("check_pipes", inp=WATER / "pattern_blank.inp", min_pressure=20)
    assert max(plain_run(result.folder / "design.inp")[1]) > 0


@pytest.mark.parametrize("model", ["coords_nan", "global_pattern_empty", "times_split", "positional_valve"])
def test_what_epanet_reads_is_read(run, tmp_path, model):
    result = run("check_pipes", inp=WATER / f"{model}.inp", min_pressure=0)
    copy = tmp_path / "model.inp"
    copy.write_text((WATER / f"{model}.inp").read_text().replace("[OPTIONS]", "[OPTIONS]\nBackflow Allowed Yes"))
    ids, heads = plain_run(copy)
    levels = column(result, "junctions", "elevation_m")
    lowest = min(head[ids.index(node)] - levels[node] for head in heads.values() for node in "ABCD")
    assert result.summary["lowest_pressure_m"] <= lowest + 0.01
    assert min(head[ids.index("D")] for head in heads.values()) - levels["D"] == pytest.approx(
        column(result, "junctions", "pressure_m")["D"], abs=0.01
    )


def test_a_valve_holds_its_pressure_at_its_own_level(run):
    result = run("check_pipes", **LINE, valves=LAYERS / "line/valves.geojson", min_pressure=20)
    assert column(result, "junctions", "pressure_m")["C"] == pytest.approx(31.59, abs=0.02)


@pytest.mark.parametrize("kind", ["SOV", "CV"])
def test_qwaters_other_valves_are_read(run, tmp_path, kind):
    valves = tmp_path / "valves.geojson"
    valves.write_text((LAYERS / "line/valves.geojson").read_text().replace("PRV", kind).replace('"30"', '"OPEN"'))
    pressures = [
        column(run("check_pipes", **LINE, **more, min_pressure=20), "junctions", "pressure_m")["C"]
        for more in ({}, {"valves": valves})
    ]
    assert pressures[1] == pytest.approx(pressures[0], abs=0.02)


def test_an_empty_catalogue_is_named(refusal, tmp_path):
    (tmp_path / "prices.csv").touch()
    assert "prices.csv" in str(refusal("check_pipes", **LINE, catalogue=tmp_path / "prices.csv", min_pressure=20))


def test_a_pipe_that_ends_at_nothing_suggests_a_missing_layer(run, tmp_path):
    junctions = qanat.run("check_pipes", tmp_path / "whole", **LINE, min_pressure=20).layer("junctions")
    junctions[junctions["id"] != "C"][["id", "elevation_m", "demand_lps", "geometry"]].to_file(tmp_path / "j.gpkg")
    result = run("size_pipes", **LINE | {"junctions": tmp_path / "j.gpkg"}, catalogue=CATALOGUE, min_pressure=20)
    assert any("layer" in reason for reason in result.summary["exceptions"])


def test_no_data_in_a_dem_is_refused_and_located(refusal):
    bare = {"junctions": LAYERS / "line/junctions_no_levels.geojson", "dem": LAYERS / "line/ground_with_holes.asc"}
    error = refusal("check_pipes", **LINE | bare, min_pressure=20)
    assert "C" in [fault.feature for fault in error.faults]
    assert error.problems.is_file()


def test_a_level_of_0_that_the_dem_speaks_against_is_missing(run):
    given = layers(LAYERS / "zero_levels", *NETWORK) | {"min_pressure": 20}
    result = run("check_pipes", **given, dem=LAYERS / "zero_levels/ground.asc")
    assert result.summary["lowest_pressure_m"] == pytest.approx(11.83, abs=0.02)
    assert broken(result) == {"min_pressure"}


def test_a_network_in_parts_is_not_ready(run):
    given = layers(LAYERS / "gaps", "pipes", "tanks") | {"dem": LAYERS / "gaps/ground.asc"}
    result = run("prepare_network", **given)
    assert not result.feasible
    assert len(result.layer("problems")) >= 3
    assert "12" in " ".join(map(str, result.layer("problems").drop(columns="geometry").values.ravel()))


def test_two_pressure_zones_are_not_joined(run):
    pipes = run("prepare_network", **layers(LAYERS / "two_zones", "pipes")).layer("pipes")
    nodes = [set(zone["from_node"]) | set(zone["to_node"]) for _, zone in pipes.groupby("zone")]
    assert not nodes[0] & nodes[1]


def test_a_result_holds_the_values_that_were_used(run):
    first = run("check_pipes", **TEE, fields="junctions.demand_lps=summer", min_pressure=20)
    again = run("check_pipes", **layers_of(first, *NETWORK), min_pressure=20)
    assert column(first, "junctions", "demand_lps")["A"] == 10
    assert again.summary["lowest_pressure_m"] == pytest.approx(first.summary["lowest_pressure_m"], abs=1e-3)
    assert "qanat_key" not in again.layer("pipes")


def test_a_model_in_degrees_is_sized_and_checked_again(run):
    sized = run("size_pipes", inp=WATER / "in_degrees.inp", catalogue=CATALOGUE, min_pressure=20)
    again = run("check_pipes", **layers_of(sized, *NETWORK), min_pressure=20)
    assert again.summary["lowest_pressure_m"] == pytest.approx(sized.summary["lowest_pressure_m"], abs=1e-3)


def test_a_result_runs_again_after_it_has_moved_with_its_inputs(tmp_path):
    shutil.copytree(LAYERS / "tee", tmp_path / "job", copy_function=shutil.copy)  # wine 8 has no CopyFile2
    first = qanat.run("check_pipes", tmp_path / "job/out", **layers(tmp_path / "job", *NETWORK), min_pressure=20)
    (tmp_path / "job").rename(tmp_path / "moved")
    again = qanat.run_study(tmp_path / "moved/out/study.toml", tmp_path / "again")
    assert again.summary["lowest_pressure_m"] == first.summary["lowest_pressure_m"]


def test_a_register_with_inches_and_its_own_words_for_status(run):
    result = run("check_pipes", **LINE | {"pipes": LAYERS / "line/pipes_from_register.geojson"}, min_pressure=20)
    assert column(result, "pipes", "diameter_mm")["P3"] == pytest.approx(101.6)
    assert result.feasible


def test_layers_in_feet_with_no_crs(run, tmp_path):
    pipes = qanat.run("check_pipes", tmp_path / "whole", **LINE, min_pressure=20).layer("pipes")
    in_feet = pipes[["id", "diameter_mm", "geometry"]].set_geometry(pipes.scale(1 / 0.3048, 1 / 0.3048, origin=(0, 0)))
    with pytest.warns(UserWarning, match="crs"):
        in_feet.set_crs(None, allow_override=True).to_file(tmp_path / "pipes.gpkg")
    result = run("prepare_network", pipes=tmp_path / "pipes.gpkg", coordinate_unit="ft")
    assert result.layer("pipes")["length_m"].sum() == pytest.approx(pipes["length_m"].sum(), rel=0.002)


def test_van_zyl_is_no_plain_pass_at_20_metres_a_second(run, public):
    given = {"catalogue": CATALOGUE, "min_pressure": 30, "pressure_at": "consumers", "effort": 3}
    result = run("size_pipes", inp=public / "epanet/van_zyl.inp", **given)
    fastest = result.layer("pipes")["velocity_ms"].max()
    assert not result.feasible or fastest <= 10
    assert result.summary["status"] != "holds" or fastest <= 7


def test_ky6_is_not_sized_with_a_vacuum_at_its_pump(run, public):
    result = run("size_pipes", inp=public / "epanet/ky6.inp", catalogue=CATALOGUE, min_pressure=20, effort=2)
    pressures = result.layer("junctions")["pressure_m"]
    assert not result.feasible or (pressures.min() > -8 and pressures.max() < 400)


def test_the_lag_of_a_reducing_valve_is_no_imbalance(run, public):
    """L-TOWN asks for an accuracy of only 0.01."""
    assert run("check_pipes", inp=public / "epanet/L-TOWN.inp", min_pressure=20).feasible


def test_a_valve_set_to_zero_gives_bwsn_2_no_false_breach(run, public):
    """EPANET itself fails to balance it at 27:00."""
    assert broken(run("check_pipes", inp=public / "epanet/BWSN_Network_2.inp", min_pressure=14)) <= {"convergence"}
