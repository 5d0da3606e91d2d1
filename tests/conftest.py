from pathlib import Path

import pytest

from qanat.engine.spec.text import set_language

SHARED = Path(__file__).resolve().parents[2] / "shared"


@pytest.fixture(scope="session")
def public():
    """Other people's files, read in place from a folder beside the checkout."""
    if not (SHARED / "public").is_dir():
        pytest.skip("the public data is not in ../shared/public")
    return SHARED / "public"


@pytest.fixture(autouse=True)
def english():
    set_language("en")


@pytest.fixture
def no_charts(monkeypatch):
    """Drawing them is most of a small run's time."""
    monkeypatch.setattr("matplotlib.figure.Figure.savefig", lambda _figure, file, **_how: file.write("<svg />"))
