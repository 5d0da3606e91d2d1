def test_two_loop_costs_its_proven_optimum_and_loads_styled(run_algorithm, example):
    ran = run_algorithm("size_pipes", **example("two-loop"))

    assert ran["COST"] == 419_000
    assert ran["FEASIBLE"] is True
    pipes = ran.layer("pipes")
    assert sum(pipe["cost"] for pipe in pipes.getFeatures()) == 419_000
    assert "457.2 mm" in [item.label() for item in pipes.renderer().legendSymbolItems()]
