import pytest

from qanat.engine.data.decoding import decode
from qanat.engine.run import Run


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("قطر لوله,بها\nگره آب,۱", "utf-8"),
        ("id,قطر\nگره آب,1", "cp1256"),
        ("id,name\nآب,ته", "cp1256"),
        ("Réservoir côté nord", "cp1252"),
        ("id,قطر\n1,2", "utf-16-be"),
        ("id,قطر\n1,2", "utf-32"),
    ],
)
def test_encodings(text, encoding):
    assert decode(text.encode(encoding), Run(), "f") == text


def test_one_stray_byte_spoils_only_itself():
    run = Run()
    assert decode("گره شمالی\n".encode() + b"\xff", run, "f") == "گره شمالی\n\ufffd"
    assert run.warnings == ["f has damaged letters, the first on line 2."]
