import pytest


@pytest.fixture(autouse=True)
def own_pieces(monkeypatch, tmp_path):
    monkeypatch.setattr("qanat.engine.core.pieces.store_root", lambda: tmp_path / "pieces")
