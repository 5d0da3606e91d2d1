"""Run the benchmarks, and write their tables into docs/benchmarks.md."""

from __future__ import annotations

import argparse
import re
import sys
from importlib import import_module

from qanat.benchmarks.harness import PUBLIC, ROOT, Row

STUDIES = (
    "sizing",
    "sizing_peers",
    "sizing_paper",
    "sizing_long",
    "trade_off",
    "sewer",
    "surge",
    "contamination",
    "prepare",
    "waiting",
)
PAGE = ROOT / "docs" / "benchmarks.md"


def table(rows: list[Row]) -> str:
    verdicts = {True: "met", False: "**missed**", None: ""}
    lines = [f"| {row.case} | {row.measure} | {row.result} | {row.target} | {verdicts[row.met]} |" for row in rows]
    return "\n".join(["| Case | Measure | Result | Target | |", "|---|---|---|---|---|", *lines])


def record(name: str, rows: list[Row]) -> None:
    """Replace what stands between the page's two marks for this benchmark."""
    marked = re.compile(rf"(?<=<!-- {re.escape(name)} -->\n).*?(?=<!-- end -->)", re.DOTALL)
    PAGE.write_text(marked.sub(lambda _match: table(rows) + "\n", PAGE.read_text("utf-8"), count=1), encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser("scripts/benchmark", description=__doc__)
    parser.add_argument("studies", nargs="*", metavar="STUDY", help=f"any of {', '.join(STUDIES)}; all by default")
    parser.add_argument("--quick", action="store_true", help="fewer seeds and shorter runs; printed, not recorded")
    options = parser.parse_args()
    if not PUBLIC.is_dir():
        sys.exit(f"The public networks are not in {PUBLIC}; docs/benchmarks.md says where they come from.")
    for name in options.studies or STUDIES:
        rows = import_module(f"qanat.benchmarks.{name}").measure(options.quick)
        print(f"{name}\n{table(rows)}\n", flush=True)
        if not options.quick:
            record(name, rows)


if __name__ == "__main__":
    main()
