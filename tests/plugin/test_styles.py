"""The engine's QML, judged by what real QGIS makes of it."""

import pytest
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsRectangle,
    QgsVectorLayer,
    QgsVectorLayerUtils,
)
from qgis.PyQt.QtCore import QSize

from qanat.engine.data.qml import qml
from qanat.engine.spec.fields import DIAMETER, Field, Shape
from qanat.engine.spec.style import Rule, Style, Symbol, plain
from qanat.engine.spec.text import set_language
from qanat.plugin.stored import apply_style

pytestmark = pytest.mark.usefixtures("qgis_app")
RED, GREEN, BLUE, WHITE = "#ff0000", "#00ff00", "#0000ff", "#ffffff"


def styled(kind, columns, rows, text):
    layer = QgsVectorLayer(f"{kind}?crs=EPSG:32639" + "".join(f"&field={column}" for column in columns), "", "memory")
    for wkt, *values in rows:
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromWkt(wkt))
        feature.setAttributes(values)
        layer.dataProvider().addFeature(feature)
    apply_style(layer, text)
    return layer


def render(layer):
    """100 m square, at a pixel to the metre."""
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setDestinationCrs(layer.crs())
    settings.setOutputSize(QSize(100, 100))
    settings.setOutputDpi(96)
    settings.setExtent(QgsRectangle(0, 0, 100, 100))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return job.renderedImage()


def inked(image, xs, ys):
    return sum(image.pixelColor(x, y).name() != WHITE for x in xs for y in ys)


def test_a_feature_is_drawn_only_by_the_first_rule_that_it_meets():
    rules = (
        Rule("broken", Symbol(RED, 2), "note"),
        Rule("low", Symbol(GREEN, 5), "value", low=0, high=10),
        Rule("other", Symbol(BLUE, 5)),
    )
    rows = [
        ("Point(15 50)", "bad", 5),
        ("Point(40 50)", None, 0),
        ("Point(65 50)", None, 10),
        ("Point(90 50)", "", None),
    ]
    image = render(styled("Point", ["note:string", "value:double"], rows, qml(Style(rules), Shape.POINT, ())))

    assert [image.pixelColor(x, 50).name() for x in (15, 40, 65, 90)] == [RED, GREEN, BLUE, BLUE]
    assert image.pixelColor(22, 50).name() == WHITE


@pytest.mark.parametrize("text", ["it's", "' OR true OR '", 'a"b<&>\\', "back\\'slash", "two\nlines", "شیر ۱"])
def test_users_text_stays_text(text):
    style = Style((Rule(text, Symbol(RED, 5), "kind", equals=text), Rule("", Symbol(BLUE, 5))))
    layer = styled(
        "Point", ["kind:string"], [("Point(25 50)", text), ("Point(75 50)", "x")], qml(style, Shape.POINT, ())
    )

    assert [render(layer).pixelColor(x, 50).name() for x in (25, 75)] == [RED, BLUE]
    assert layer.renderer().legendSymbolItems()[0].label() == text


def test_an_arrow_follows_its_line_unless_the_flow_is_reversed():
    style = Style((Rule("", Symbol(BLUE, 0.3)),), arrows=True, reversed_field="back")
    rows = [("LineString(0 75, 100 75)", False), ("LineString(0 25, 100 25)", True)]
    image = render(styled("LineString", ["back:boolean"], rows, qml(style, Shape.LINE, ())))

    # An arrowhead's tip is at the line's middle, so its body lies upstream of it.
    assert inked(image, range(40, 50), range(18, 24)) > inked(image, range(50, 60), range(18, 24))
    assert inked(image, range(40, 50), range(68, 74)) < inked(image, range(50, 60), range(68, 74))


@pytest.mark.parametrize(
    ("kind", "shape", "wkt"),
    [("Point", Shape.POINT, "Point(50 50)"), ("LineString", Shape.LINE, "LineString(0 50, 100 50)")],
)
def test_labels_are_drawn(kind, shape, wkt):
    rules = (Rule("", Symbol(BLUE, 1)),)
    bare, labelled = (
        inked(render(styled(kind, ["id:string"], [(wkt, "P12")], qml(style, shape, ()))), range(100), range(100))
        for style in (Style(rules), Style(rules, "id"))
    )
    assert labelled > bare + 30


def test_a_layer_with_no_style_is_still_drawn():
    layer = styled("Polygon", [], [("Polygon((0 0, 99 0, 99 99, 0 0))",)], qml(None, Shape.POLYGON, ()))
    assert render(layer).pixelColor(80, 80).name() != WHITE


def test_time_fields_drive_the_temporal_controller():
    style = Style(plain("", Symbol(RED)).rules, time_fields=("start", "end"))
    layer = styled("Point", ["start:datetime", "end:datetime"], [], qml(style, Shape.POINT, ()))
    timing = layer.temporalProperties()

    assert (timing.isActive(), timing.startField(), timing.endField()) == (True, "start", "end")
    assert timing.mode() == type(timing).ModeFeatureDateTimeStartAndEndFromFields


def test_a_form_has_persian_aliases_value_lists_and_constraints():
    set_language("fa")
    status = Field("status", "Id", type=str, choices={"a": "Diameter", "b": "Length"})
    text = qml(None, Shape.TABLE, (DIAMETER, status), editable=True)
    layer = styled(
        "None", ["diameter_mm:double", "status:string"], [("", -5, "a"), ("", 110, "b"), ("", None, "b")], text
    )

    assert layer.attributeAlias(0).startswith("قطر")
    assert layer.editorWidgetSetup(1).config()["map"] == [{"قطر": "a"}, {"طول": "b"}]
    assert [QgsVectorLayerUtils.validateAttribute(layer, row, 0)[0] for row in layer.getFeatures()] == [
        False,
        True,
        True,
    ]
