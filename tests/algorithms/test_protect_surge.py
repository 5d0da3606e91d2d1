def test_tabriz_loads_its_devices_styled(run_algorithm, example):
    ran = run_algorithm("protect_surge", **example("tabriz") | {"EFFORT": 60})

    assert ran["FEASIBLE"] is True
    assert ran["COST"] <= 90_000
    devices = ran.layer("devices")
    assert sum(device["cost"] for device in devices.getFeatures()) == ran["COST"]
    assert "Air valve" in [item.label() for item in devices.renderer().legendSymbolItems()]
