"""The manual leaves out no page, step or cause of failure. Its links and its reference are right."""

import re
import shutil

import pytest

from support import BUILD, ROOT, output_of
from test_manual import PAGES, read

DOCS = ROOT / "docs"


def prose(page):
    return re.sub(r"^```.*?^```$", "", read(page), flags=re.MULTILINE | re.DOTALL)


def anchors(page):
    """As GitHub makes them from the headings."""
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links(page):
    """The file and the anchor of each link within the project."""
    targets = re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose(page))
    return [((page.parent / file).resolve() if file else page, anchor) for file, anchor in targets]


def sections(page):
    """The text under each heading of the third level."""
    return dict(re.findall(r"^### ([^\n]*)\n(.*?)(?=^##|\Z)", read(page), re.MULTILINE | re.DOTALL))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links_resolve(page):
    for file, anchor in links(page):
        assert file.exists(), file
        assert not anchor or anchor in anchors(file), f"{file.name}#{anchor}"


def test_the_readme_links_every_page_and_some_page_shows_every_picture():
    assert set(PAGES[1:]) <= {file for file, _ in links(PAGES[0])}
    assert set((DOCS / "images").iterdir()) <= {file for page in PAGES for file, _ in links(page)}


def test_every_step_has_an_example():
    steps = re.findall(r"^\| `(\w+)`", sections(DOCS / "scene-reference.md")["step"], re.MULTILINE)
    written = sections(DOCS / "steps.md")
    assert set(written) == set(steps)
    for step, text in written.items():
        assert re.search(rf"^ *- {step}\b", text, re.MULTILINE), step


def test_every_cause_has_its_advice_and_an_example():
    causes = re.findall(r'\{Cause::\w+, "(.+)"\}', read(ROOT / "engine/record/cause.cpp"))
    written = sections(DOCS / "failures.md")
    assert set(written) == set(causes)
    without_example = {cause for cause, text in written.items() if f"# fails: {cause}\n" not in text}
    # No short scene that loads ends with one of these.
    assert without_example == {"interrupted", "too many parts"}


def test_the_reference_is_current(tmp_path):
    page = shutil.copy(DOCS / "scene-reference.md", tmp_path / "page.md")
    output_of(BUILD / "workcell", "schema", "--reference", page)
    remedy = "run: workcell schema --reference docs/scene-reference.md"
    assert read(page) == read(DOCS / "scene-reference.md"), remedy


def test_no_help_text_leans_on_its_neighbour():
    helps = re.findall(r"^\| `.* \| (.*) \|$", read(DOCS / "scene-reference.md").split("## Fields")[1], re.M)
    assert len(helps) > 300
    assert [it for it in helps if re.match(r"(Of|And|It|Its|Their|The same|In place of)\b", it)] == []
