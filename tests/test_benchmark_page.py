from qanat.benchmarks import __main__ as benchmarks
from qanat.benchmarks.harness import Row


def test_the_page_has_a_table_for_every_benchmark():
    page = benchmarks.PAGE.read_text("utf-8")
    assert [page.count(f"<!-- {name} -->\n| Case") for name in benchmarks.STUDIES] == [1] * len(benchmarks.STUDIES)


def test_filling_an_empty_block_leaves_the_next_one_whole(tmp_path, monkeypatch):
    following = "<!-- end -->\n## Next\n<!-- b -->\nkept\n<!-- end -->\n"
    monkeypatch.setattr(benchmarks, "PAGE", tmp_path / "page.md")
    benchmarks.PAGE.write_text("<!-- a -->\n" + following)
    benchmarks.record("a", [Row("", "case", "cost", "7")])
    assert benchmarks.PAGE.read_text().endswith("| case | cost | 7 |  |  |\n" + following)
