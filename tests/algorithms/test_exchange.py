from pathlib import Path

MODEL = Path(__file__).parents[1] / "engine" / "water" / "every_section.inp"
PARTS = ("pipes", "junctions", "reservoirs", "tanks", "pumps", "valves", "patterns", "controls", "options")


def test_an_epanet_model_goes_to_layers_and_back(run_algorithm):
    imported = run_algorithm("import_model", INP=str(MODEL), CRS="EPSG:32639")
    assert imported.layer("pumps").featureCount() == 2
    assert imported.layer("pipes").crs().authid() == "EPSG:32639"

    exported = run_algorithm("export_model", **{name.upper(): imported.layer(name) for name in PARTS})

    text = Path(exported["MODEL"]).read_text(encoding="utf-8")
    assert "P1\tJ1\tJ2\t914.4\t304.8\t120\t2.5\tOpen" in text
    assert "IF TANK T1 LEVEL > 5.1816" in text
