"""What is installed is promised for good, and public_names.txt lists it."""

import ast
import inspect
import re
from pathlib import Path

import workcell as wc
from support import BUILD, ROOT, output_of
from workcell import _core, _step_kinds, _stubs

LISTED = re.findall(r"^\w.*", Path(__file__).with_name("public_names.txt").read_text(), re.MULTILINE)


def keywords(function):
    try:
        return [name for name in inspect.signature(function).parameters if name != "self"]
    except (TypeError, ValueError):  # a compiled one starts its docstring with its signature
        given = re.match(r"\w+\((.*)\)\n", function.__doc__ or "")
        return re.findall(r"(?:^|, )(\w+)", given[1]) if given else []


def python_names():
    """Each name with its keywords."""
    for name in wc.__all__:
        value = getattr(wc, name)
        made_by_users = name in ("Robot", "Simulation", "run")
        yield name, keywords(value) if made_by_users else []
        inherited = dir(tuple) + dir(Exception)
        for member in {*dir(value), *getattr(value, "__annotations__", [])} if inspect.isclass(value) else []:
            if not member.startswith("_") and member not in inherited:
                found = getattr(value, member, None)
                yield f"{name}.{member}", keywords(found) if callable(found) else []


def cpp_names():
    symbols = output_of("nm", "--dynamic", "--defined-only", "--demangle", BUILD / "lib/libworkcell.so")
    return {"C++:" + name for name in re.findall(r" T workcell::v1::(?!internal)([\w:]+)", symbols)}


def test_no_name_or_keyword_is_gone():
    present = {**dict(python_names()), **dict.fromkeys(cpp_names(), [])}
    for name, *promised in map(str.split, LISTED):
        assert name in present and set(promised) <= set(present[name]), name


def test_a_new_name_is_listed():
    listed = {line.split()[0] for line in LISTED}
    present = [*python_names(), *((name, []) for name in cpp_names())]
    missing = sorted(" ".join([name, *words]) for name, words in present if name not in listed)
    assert not missing, "add these lines to public_names.txt:\n" + "\n".join(missing)


def test_no_step_is_hidden_by_another_member():
    assert not {kind.name for kind in _step_kinds.step_kinds()} & set(vars(wc.SimulatedRobot))


def test_the_stubs_are_current():
    assert _stubs.STUB_FILE.read_text() == _stubs.stub_text(), "run: ./run python -m workcell._stubs"
    for node in ast.parse((ROOT / "python/workcell/_core.pyi").read_text()).body:
        if isinstance(node, ast.ClassDef):
            declared = {it.name for it in node.body if isinstance(it, ast.FunctionDef)} - {"__init__"}
            assert declared == {name for name in vars(getattr(_core, node.name)) if not name.startswith("_")}
