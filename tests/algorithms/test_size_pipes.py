import shutil
from pathlib import Path

import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeatureRequest,
    QgsField,
    QgsProcessingException,
    QgsVectorLayer,
)

from qanat.plugin.studies import read_study


def test_two_loop_costs_its_proven_optimum_and_loads_styled(run_algorithm, example):
    ran = run_algorithm("size_pipes", **example("two-loop"))

    assert ran["COST"] == 419_000
    assert ran["FEASIBLE"] is True
    pipes = ran.layer("pipes")
    assert pipes.name() == "Pipes"
    assert sum(pipe["cost"] for pipe in pipes.getFeatures()) == 419_000
    assert "457.2 mm" in legend(pipes)


def test_saved_results_keep_the_users_fields_and_crs_and_their_styles(run_algorithm, example, project, tmp_path):
    pipes = copy_of(example("two-loop")["PIPES"], "EPSG:4326")
    street = QgsField(pipes.fields().field("id"))
    street.setName("street")
    pipes.addExpressionField("'کوچهٔ ' || id", street)
    prices = tmp_path / "بها.csv"
    prices.write_text("فهرست بها\n\nقطر;قیمت\n۶۰۹/۶;۵۵۰۰۰۰۰۰۰۰\n", encoding="utf-16")
    given = {"PIPES": pipes, "CATALOGUE": str(prices), "OUT": str(tmp_path / "out")}

    ran = run_algorithm("size_pipes", **example("two-loop") | given, OUTPUT_PIPES=str(tmp_path / "pipes.gpkg"))

    assert ran["COST"] == pytest.approx(8000 * 5_500_000_000, rel=1e-3)
    assert ran.layer("pipes").crs().authid() == "EPSG:4326"
    assert {pipe["street"] for pipe in ran.layer("pipes").getFeatures()} == {f"کوچهٔ {n}" for n in range(1, 9)}
    order = [node.layer() for node in project.layerTreeRoot().findGroup("Size pipes").findLayers()]
    assert order.index(ran.layer("junctions")) < order.index(ran.layer("pipes"))
    assert "609.6 mm" in legend(QgsVectorLayer(ran["OUTPUT_PIPES"]))
    assert "609.6 mm" in legend(QgsVectorLayer(f"{ran['OUT']}/result.gpkg|layername=pipes"))
    project.write(str(tmp_path / "project.qgz"))
    project.clear()
    project.read(str(tmp_path / "project.qgz"))
    assert "609.6 mm" in legend(ran.layer("pipes"))
    assert read_study(tmp_path / "out" / "study.toml")["pipes"] == "inputs/pipes.gpkg"


def test_an_impossible_pressure_loads_the_nearest_design_with_an_error(run_algorithm, example):
    ran = run_algorithm("size_pipes", **example("two-loop") | {"MIN_PRESSURE": 48, "EFFORT": 1})

    assert ran["FEASIBLE"] is False
    assert ran.errors
    # The source's head is 210 m and junction 6 lies at 165 m, so no pipe can give it 48 m.
    assert next(ran.layer("junctions").getFeatures("id = '6'"))["shortfall_m"] >= 3


def test_no_result_may_replace_an_input(run_algorithm, example, tmp_path):
    drawn = Path(shutil.copy(example("two-loop")["PIPES"].partition("|")[0], tmp_path / "result.gpkg"))
    given, before = example("two-loop") | {"PIPES": f"{drawn}|layername=pipes"}, drawn.read_bytes()

    for output in ({"OUT": str(tmp_path)}, {"OUTPUT_JUNCTIONS": str(drawn)}):
        with pytest.raises(QgsProcessingException, match="would overwrite the input"):
            run_algorithm("size_pipes", **given, **output)
    assert drawn.read_bytes() == before


def copy_of(source, crs):
    request = QgsFeatureRequest().setDestinationCrs(QgsCoordinateReferenceSystem(crs), QgsCoordinateTransformContext())
    copy = QgsVectorLayer(source).materialize(request)
    copy.setCrs(QgsCoordinateReferenceSystem(crs))
    return copy


def legend(layer):
    return [item.label() for item in layer.renderer().legendSymbolItems()]
