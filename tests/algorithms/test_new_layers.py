from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayerUtils, edit


def drawn(layer, shape, **values):
    feature = QgsFeature(layer.fields())
    feature.setGeometry(QgsGeometry.fromWkt(shape))
    for name, value in values.items():
        feature[name] = value
    return feature


def test_a_network_drawn_in_new_layers_can_be_sized(run_algorithm, project, tmp_path):
    run_algorithm("new_layers", PURPOSE="water", CRS="EPSG:32639", OUT=str(tmp_path / "لایه"))
    pipes, junctions, reservoirs, valves = (
        project.mapLayersByName(name)[0] for name in ("Pipes", "Junctions", "Reservoirs", "Control valves")
    )
    diameter = pipes.fields().indexOf("diameter_mm")
    assert (pipes.crs().authid(), pipes.attributeAlias(diameter)) == ("EPSG:32639", "Diameter (mm)")
    assert {"Pressure reducing": "PRV"} in valves.fields().field("valve_type").editorWidgetSetup().config()["map"]
    line = "LINESTRING (500000 3750000, 500400 3750000)"
    assert not QgsVectorLayerUtils.validateAttribute(pipes, drawn(pipes, line, diameter_mm=-1), diameter)[0]

    for layer, feature in (
        (pipes, drawn(pipes, line)),
        (junctions, drawn(junctions, "POINT (500400 3750000)", elevation_m=10, demand_lps=5)),
        (reservoirs, drawn(reservoirs, "POINT (500000 3750000)", head_m=50)),
    ):
        with edit(layer):
            layer.addFeature(feature)
    ran = run_algorithm(
        "size_pipes", PIPES=pipes, JUNCTIONS=junctions, RESERVOIRS=reservoirs, VALVES=valves, MIN_PRESSURE=30
    )

    assert ran["FEASIBLE"] is True
