"""The public pipe-sizing networks as the settings that a user would give."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from qanat.benchmarks.harness import PUBLIC

# Which pipes of the two-reservoir network may be reinforced; its own files give that only in words.
_TWO_RESERVOIR_PIPES = Path(__file__).with_name("two_reservoir_pipes.csv")


def settings_for(name: str, public: Path = PUBLIC) -> dict[str, Any]:
    folder = public / "pipe_sizing" / name
    rules = json.loads((folder / "constraints.json").read_bytes())
    settings = {
        "inp": folder / rules["inp"],
        "catalogue": folder / "catalogue.csv",
        "min_pressure": rules["min_pressure_m"],
        "max_velocity": rules["max_velocity_ms"],
    }
    for table in rules.keys() & {"max_pressure", "min_head", "load_cases"}:
        settings["junction_table"] = folder / rules[table]
    if rules["decision_pipes"] != "all":
        settings["to_size"] = "blank"
    if name == "two_reservoir":
        settings["pipe_table"] = _TWO_RESERVOIR_PIPES
    if name == "exeter":
        settings |= {"pipe_table": folder / rules["decision_pipes"], "pressure_at": "consumers", "exempt": "1107"}
    return {setting: value for setting, value in settings.items() if value is not None}


def flags_for(name: str) -> list[str]:
    return [
        str(word) for setting, value in settings_for(name).items() for word in (f"--{setting.replace('_', '-')}", value)
    ]
