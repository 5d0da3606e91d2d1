"""The town is an example only."""

from __future__ import annotations

from qanat.engine.spec.text import mark
from qanat.engine.spec.tool import Example

TOOLS = ()
EXAMPLES = (Example("town", mark("A made-up town: every study on one map"), "qanat.engine.town.example:town"),)
