import doctest
import re
from collections import Counter

from PIL import Image
from support import ROOT

from faultcalc.tools.dev.docs import generated
from faultcalc.tools.sheet.columns import COLUMNS

DOCS = ROOT / "docs"


def test_generated_files_are_fresh():
    for name, text in generated.texts().items():
        assert (DOCS / name).read_text("utf-8") == text, "run make docs"
    for name, image in generated.pictures().items():
        assert Image.open(DOCS / name).tobytes() == image.tobytes(), "run make docs"


def test_the_api_example_runs():
    outcome = doctest.testfile(str(DOCS / "python-api.md"), module_relative=False, encoding="utf-8")
    assert outcome.attempted and not outcome.failed


def test_every_column_is_documented():
    page = (DOCS / "job-sheets.md").read_text("utf-8")
    assert [column for column in COLUMNS if f"`{column}`" not in page] == []


def anchors_of(markdown):
    """As GitHub makes them from the headings: a repeated one gets -1, -2 and so on."""
    anchors, seen = set(), Counter()
    for heading in re.findall(r"(?m)^#+ +(.+)$", re.sub(r"(?ms)^```.*?^```", "", markdown)):
        slug = re.sub(r"[^\w -]", "", re.sub(r"\]\([^)]*\)", "", heading).lower()).replace(" ", "-")
        anchors.add(f"{slug}-{seen[slug]}" if seen[slug] else slug)
        seen[slug] += 1
    return anchors


def broken_links(page):
    for link in re.findall(r"\]\((?!https?:)([^)]+)\)", page.read_text("utf-8")):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        if not target.exists() or (anchor and anchor not in anchors_of(target.read_text("utf-8"))):
            yield f"{page.name}: {link}"


def test_every_link_leads_to_a_file_and_its_heading():
    assert [link for page in (ROOT / "README.md", *DOCS.glob("*.md")) for link in broken_links(page)] == []


def test_a_link_to_a_missing_file_or_heading_is_found(tmp_path):
    (tmp_path / "b.md").write_text("# The label's `date`\n```sh\n# comment\n```\n## Again\n## Again\n")
    good, bad = ["b.md", "b.md#the-labels-date", "b.md#again-1", "#top"], ["c.md", "b.md#comment", "#again"]
    (tmp_path / "a.md").write_text("# Top\n" + " ".join(f"[text]({link})" for link in good + bad))
    assert list(broken_links(tmp_path / "a.md")) == [f"a.md: {link}" for link in bad]
