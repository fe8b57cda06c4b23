"""Follows each page of the manual from top to bottom, in a folder that starts with the README's cell.yaml.

| A block of                     | Is                                                                        |
|--------------------------------|---------------------------------------------------------------------------|
| yaml or xml, named by a comment| saved under the name in its first line, and run if it is a scene          |
| csv NAME                       | saved under that name                                                     |
| yaml with `format`             | run as a whole scene                                                      |
| other yaml                     | run in the README's cell: a list as the arm's program, a map as additions |
| sh                             | run line by line, as far as the lines start with `workcell`               |
| python                         | run after the page's earlier Python                                       |
| text                           | looked for in what the block before it printed; `…` stands for any text   |

Everything must pass, unless it has the comment `# fails: CAUSE`. It must then exit with 1, and a run must
give that cause.
"""

import contextlib
import io
import os
import re
import shutil
import subprocess
import textwrap
from pathlib import Path

import pytest

from support import BUILD, ROOT, output_of

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(\w*) ?(.*)\n((?s:.*?))^```$", re.MULTILINE)
FAILS = re.compile(r"# fails: (.+)")
WORKCELL = BUILD / "workcell"


def read(page):
    return (ROOT / page).read_text(encoding="utf-8")


def entries(text):
    """The keys of a YAML map in block style, each with its lines."""
    parts = re.split(r"^(?=[\w-]+:)", textwrap.dedent(text), flags=re.MULTILINE)[1:]
    return {part.split(":")[0]: part for part in parts}


CELL = next(text for language, _, text in BLOCK.findall(read("README.md")) if language == "yaml")


def in_the_cell(fragment):
    """The README's robot and objects with the fragment added. Its entries replace those of the same name."""
    if re.match(r"(#.*\n)*- ", fragment):
        fragment = "programs:\n  arm:\n" + textwrap.indent(fragment, "    ")
    cell, added = entries(CELL), entries(fragment)
    for group in ["robots", "objects"]:
        members = entries(cell[group].partition("\n")[2]) | entries(added.get(group, "").partition("\n")[2])
        added[group] = f"{group}:\n" + textwrap.indent("".join(members.values()), "  ")
    return cell["format"] + "".join(added.values())


def supply_the_readers_own_files(page):
    """Pages speak of a robot or a mesh that the reader is supposed to have."""
    Path("cell.yaml").write_text(CELL)
    for name in {"arm.urdf", "my_arm.urdf"} & set(re.findall(r"\w+\.urdf", page)):
        output_of(WORKCELL, "export", "ur3", "--out", name)
    for name in re.findall(r"mesh: (\w+\.stl)", page):
        shutil.copy(ROOT / "tests/cases/contact/models/ring.stl", name)


def run_command(command, cause):
    if command.startswith("workcell render"):
        if "render" not in output_of(WORKCELL, "--help"):  # a build without graphics
            return ""
        if "--camera" not in command:  # software OpenGL is slow
            command = re.sub(r" --size \S+", "", command) + " --size 160x90"
    env = {**os.environ, "PATH": f"{BUILD}:{os.environ['PATH']}"}
    done = subprocess.run(command, shell=True, env=env, capture_output=True, text=True)
    printed = done.stderr + done.stdout
    assert done.returncode == (1 if cause else 0), f"{command}\n{printed}"
    if cause and command.startswith("workcell run"):
        assert f"cause: {cause}\n" in printed, f"{command}\n{printed}"
    return printed


def cause_in(text):
    found = FAILS.search(text)
    return found and found[1].strip()


def run_shell(text):
    lines = [line for line in text.replace("\\\n", "").splitlines() if re.match("workcell (?!gui)", line)]
    return "".join(run_command(re.sub(r"\s+# .*", "", line), cause_in(line)) for line in lines)


def run_file(language, name, text):
    if named := re.match(r"(?:#|<!--) (\w[\w.-]*\.\w+)(?: -->)?\n", text):
        name = named[1]
    cause = cause_in(text)
    is_scene = language == "yaml" and (not name or "robots" in entries(text))
    if is_scene and "format" not in entries(text):
        text = in_the_cell(text)
    name = name or f"example.{language}"
    Path(name).write_text(text, encoding="utf-8")
    return run_command(f"workcell run {name}", cause) if is_scene else ""


def run_python(text, variables):
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        exec(text, variables)
    assert "FAILED" not in printed.getvalue(), text + printed.getvalue()
    return printed.getvalue()


def assert_quoted(text, printed):
    for line in text.splitlines():
        pattern = ".*".join(re.escape(" ".join(piece.split())) for piece in line.split("…"))
        assert re.search(pattern, re.sub(r" +", " ", printed)), f"{line!r} is not in:\n{printed}"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_the_examples_do_what_the_page_says(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.syspath_prepend(tmp_path)
    supply_the_readers_own_files(read(page))
    printed = ""
    variables: dict[str, object] = {}
    for language, name, text in BLOCK.findall(read(page)):
        if language in ["yaml", "xml", "csv"]:
            printed = run_file(language, name, text)
        elif language == "sh":
            printed = run_shell(text)
        elif language == "python":
            printed = run_python(text, variables)
        elif language == "text":
            assert_quoted(text, printed)


@pytest.mark.parametrize("example", ["- wait_for: go\n", "- wait: 0.1  # fails: never ends\n",
                                     "- wait_for: go  # fails: collision\n"])
def test_a_wrong_example_is_noticed(example, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(AssertionError, match="PASSED|FAILED"):
        run_file("yaml", "", example)
