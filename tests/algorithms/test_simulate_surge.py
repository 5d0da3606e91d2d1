def test_the_towns_bare_main_fails_and_a_chamber_saves_it(run_algorithm, example):
    bare = run_algorithm("simulate_surge", **example("town", "simulate_surge"))
    guarded = run_algorithm("simulate_surge", **example("town", "simulate_surge") | {"CHAMBER": 3})

    assert (bare["FEASIBLE"], guarded["FEASIBLE"]) == (False, True)
    assert "Breaks a limit" in [item.label() for item in bare.layer("reaches").renderer().legendSymbolItems()]
