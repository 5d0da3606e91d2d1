"""What the engine is handed for each kind of QGIS source."""

import pytest
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProperty,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from qanat.plugin.job import Job
from qanat.plugin.studies import read_study


@pytest.fixture
def handed(project, tmp_path):
    def study(**parameters):
        algorithm = QgsApplication.processingRegistry().createAlgorithmById("qanat:size_pipes")
        context, folder = QgsProcessingContext(), tmp_path / "job"
        context.setProject(project)
        folder.mkdir(exist_ok=True)
        assert algorithm.checkParameterValues(parameters, context) == (True, "")
        values = read_study(
            Job(algorithm.tool, algorithm, parameters, context).write(folder, context, QgsProcessingFeedback())
        )
        exported = {name: value for name, value in values.items() if str(value).endswith(".gpkg")}
        return values | {name: QgsVectorLayer(str(folder / value)) for name, value in exported.items()}

    return study


def memory(project, kind, columns, rows):
    layer = QgsVectorLayer(f"{kind}?crs=EPSG:4326" + "".join(f"&field={column}" for column in columns), "", "memory")
    for wkt, *values in rows:
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromWkt(wkt))
        feature.setAttributes(values)
        layer.dataProvider().addFeature(feature)
    return project.addMapLayer(layer)


def column(layer, name):
    return [feature[name] for feature in layer.getFeatures()]


def test_only_the_selection_goes_with_its_bends_heights_and_crs(project, handed):
    bent = "MultiLineStringZ ((51 35 10, 51.5 35.25 11, 52 35 12))"
    pipes = memory(project, "MultiLineStringZ", ["id:string"], [("MultiLineStringZ((0 0 0, 1 1 1))", "a"), (bent, "ب")])
    pipes.selectByExpression("id = 'ب'")

    copy = handed(PIPES=QgsProcessingFeatureSourceDefinition(pipes.id(), True))["pipes"]

    assert [(pipe["id"], pipe.geometry().asWkt().replace(" Z", "Z")) for pipe in copy.getFeatures()] == [("ب", bent)]
    assert copy.crs().authid() == "EPSG:4326"


def test_repeated_fids_and_faulty_geometries_all_reach_the_engine(project, handed):
    rows = [("LineString(0 0, 1 1)", 7, "a", "A"), ("LineString(1 1, 1 1)", 7, "b", "B"), ("", None, "c", "C")]
    copy = handed(PIPES=memory(project, "LineString", ["fid:integer", "geom:string", "GEOM:string"], rows))["pipes"]

    assert column(copy, "fid")[:2] == [7, 7]
    assert (column(copy, "geom"), column(copy, "GEOM_")) == (["a", "b", "c"], ["A", "B", "C"])


def test_a_table_that_ogr_cannot_read_goes_as_the_file(handed, tmp_path):
    path = tmp_path / "فهرست بها.txt"
    path.write_text("فهرست بها\n\nقطر\tقیمت\n۱۱۰\t۱۲۰۰\n", encoding="utf-16")
    assert handed(CATALOGUE=str(path))["catalogue"] == str(path)


@pytest.mark.parametrize("provider", ["ogr", "delimitedtext"])
def test_a_loaded_csv_goes_as_the_file_until_it_is_filtered(project, handed, tmp_path, provider):
    path = tmp_path / "prices.csv"
    path.write_text("diameter_mm,unit_cost\n100,5\n200,9\n")
    source = str(path) if provider == "ogr" else f"{path.as_uri()}?type=csv&geomType=none"
    layer = project.addMapLayer(QgsVectorLayer(source, "prices", provider))

    assert handed(CATALOGUE=layer.id())["catalogue"] == str(path)
    layer.setSubsetString("diameter_mm = '200'")
    assert list(map(int, column(handed(CATALOGUE=layer.id())["catalogue"], "unit_cost"))) == [9]


def test_unsaved_edits_of_a_csv_go_too(project, handed, tmp_path):
    path = tmp_path / "prices.csv"
    path.write_text("diameter_mm,unit_cost\n100,5\n")
    layer = project.addMapLayer(QgsVectorLayer(str(path)))
    layer.startEditing()
    layer.changeAttributeValue(next(layer.getFeatures()).id(), 1, "6")

    assert column(handed(CATALOGUE=layer)["catalogue"], "unit_cost") == ["6"]
    layer.rollBack()


def test_a_windows_1256_shapefile_with_no_cpg_keeps_its_persian(project, handed, tmp_path):
    rows = [("LineString(0 0, 1 1)", "كوچه بهار", 110), ("LineString(1 1, 2 2)", "بلوار آزادي", 160)]
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.fileEncoding = "ESRI Shapefile", "windows-1256"
    drawn = memory(project, "LineString", ["نام:string", "اندازه:integer"], rows)
    QgsVectorFileWriter.writeAsVectorFormatV3(drawn, str(tmp_path / "pipes.shp"), project.transformContext(), options)
    (tmp_path / "pipes.cpg").unlink(missing_ok=True)
    layer = project.addMapLayer(QgsVectorLayer(str(tmp_path / "pipes.shp")))
    layer.selectByIds([1])
    garbled = layer.fields().names()

    study = handed(PIPES=QgsProcessingFeatureSourceDefinition(layer.id(), True), FIELD_PIPES_DIAMETER_MM=garbled[1])

    assert column(study["pipes"], "نام") == ["بلوار آزادي"]
    assert study["fields"] == ["pipes.diameter_mm=اندازه"]
    assert layer.fields().names() == garbled


def test_picked_and_typed_fields_are_both_passed_on(project, handed):
    pipes = memory(project, "LineString", ["SIZE:double"], [])
    study = handed(PIPES=pipes, FIELD_PIPES_DIAMETER_MM="SIZE", FIELDS="pipes.id=K", UNITS="pipes.diameter_mm=in")
    assert (study["fields"], study["units"]) == (["pipes.id=K", "pipes.diameter_mm=SIZE"], "pipes.diameter_mm=in")


@pytest.mark.parametrize("given", ["ga-dto", 1, "1", QgsProperty.fromExpression("'ga-' || 'dto'")])
def test_a_choice_is_taken_by_value_or_by_position(handed, given):
    assert handed(METHOD=given)["method"] == "ga-dto"


@pytest.mark.parametrize("given", ["annealing", 9, -1])
def test_an_unknown_choice_is_refused_with_the_known_ones(qgis_app, given):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("qanat:size_pipes")
    accepted, reason = algorithm.checkParameterValues({"METHOD": given}, QgsProcessingContext())
    assert not accepted
    assert "auto, ga-dto" in reason


def test_zero_is_a_value_and_empty_is_not(handed):
    study = handed(MIN_PRESSURE=0, MAX_VELOCITY=None, CURRENCY="")
    assert study["min_pressure"] == 0
    assert not {"max_velocity", "currency", "pipes"} & study.keys()


def test_gusnets_units_apply_to_its_own_layers_unless_the_user_chose(project, handed):
    project.setCustomVariables({"gusnet_flow_unit": "GPM", "gusnet_headloss_formula": "D-W"})
    theirs = memory(project, "Point", ["name:string", "base_demand:double"], [])
    ours = memory(project, "Point", ["id:string", "demand_lps:double"], [])

    found = [handed(JUNCTIONS=theirs), handed(JUNCTIONS=theirs, HEADLOSS="H-W"), handed(JUNCTIONS=ours)]

    assert [(study["layer_units"], study["headloss"]) for study in found] == [
        ("gpm", "D-W"),
        ("gpm", "H-W"),
        ("auto", "auto"),
    ]
