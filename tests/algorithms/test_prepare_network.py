import pytest
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
)

Source = QgsProcessingModelChildParameterSource


@pytest.mark.parametrize(
    ("name", "tool", "layers", "more"),
    [
        ("two-loop", "size_pipes", ("PIPES", "JUNCTIONS", "RESERVOIRS"), {"EFFORT": 1}),
        ("two-loop", "trade_off", ("PIPES", "JUNCTIONS", "RESERVOIRS"), {"EFFORT": 2}),
        ("kerman", "design_sewer", ("PIPES", "MANHOLES"), {}),
    ],
)
def test_its_outputs_feed_a_study_in_a_model(project, example, name, tool, layers, more):
    given, model = example(name) | more, QgsProcessingModelAlgorithm()
    prepare, study = (QgsProcessingModelChildAlgorithm(f"qanat:{step}") for step in ("prepare_network", tool))
    prepare.setChildId("prepare")
    study.setChildId("study")
    for parameter, value in given.items():
        (prepare if parameter in layers else study).addParameterSources(parameter, [Source.fromStaticValue(value)])
    # A model wires every output, whether or not this network has such a layer.
    for layer in (*layers, *(("TANKS", "PUMPS", "VALVES") if "JUNCTIONS" in layers else ("OUTFALLS",))):
        study.addParameterSources(layer, [Source.fromChildOutput("prepare", f"OUTPUT_{layer}")])
    model.addChildAlgorithm(prepare)
    model.addChildAlgorithm(study)
    context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
    context.setProject(project)

    results, finished = model.run({}, context, feedback)

    assert finished, feedback.textLog()
    assert results["CHILD_RESULTS"]["prepare"]["READY"] is True
    assert results["CHILD_RESULTS"]["study"]["FEASIBLE"] is True


def test_pipes_alone_give_junctions_and_a_styled_layer_of_problems(run_algorithm, example):
    ran = run_algorithm("prepare_network", PIPES=example("two-loop")["PIPES"])

    assert (ran.layer("junctions").featureCount(), ran["READY"], ran["ERRORS"]) == (7, False, 7)
    assert [item.label() for item in ran.layer("problems").renderer().legendSymbolItems()][:2] == [
        "Must be corrected",
        "Repaired",
    ]
