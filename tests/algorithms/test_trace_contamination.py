import pytest


def test_the_towns_event_is_detected_and_reaches_consumers(run_algorithm, example):
    ran = run_algorithm("trace_contamination", **example("town", "trace_contamination"))

    consumers = list(ran.layer("consumers").getFeatures())
    assert len(consumers) == ran["CONSUMERS_REACHED"] > 0
    assert sum(consumer["consumed_kg"] for consumer in consumers) == pytest.approx(ran["CONSUMED_KG"], rel=0.01)
    assert ran["DETECTION_TIME"] in [sensor["reached_at"] for sensor in ran.layer("sensors").getFeatures()]
    assert ran.layer("spread").temporalProperties().isActive()
