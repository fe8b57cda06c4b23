"""Rewrites _steps.pyi from the declaration of the scene format: ./run python -m workcell._stubs"""

import textwrap
from pathlib import Path

from ._step_kinds import StepKind, python_name, step_kinds

STUB_FILE = Path(__file__).resolve().with_name("_steps.pyi")

HEAD = '''# Written by `./run python -m workcell._stubs`.

from collections.abc import Mapping

from ._simulated_robot import Job
from ._values import FilePath, Items, Joints, Number, Numbers, Record

def step_text(name: str, keys: Mapping[str, object]) -> str: ...

class Steps:'''

TYPES = {
    "flag": "bool",
    "count": "int | str",
    "number": "Number",
    "text": "str",
    "path": "FilePath",
    "numbers": "Numbers",
    "joints": "Joints",
    "list": "Items",
    "map": "Record",
    "any": "object",
}


def method_stub(kind: StepKind) -> str:
    keys = [
        f"{python_name(key.name)}: {TYPES[key.kind]}{'' if key.required else ' | None = None'}"
        for key in kind.keys
    ]
    keys.insert(int(kind.shorthand), "*")
    parameters = "".join(f"    {it},\n" for it in ["self", *keys, "wait: bool = True"])
    docstring = textwrap.indent(f'r"""{kind.docstring()}\n"""', " " * 4)
    return textwrap.indent(f"def {python_name(kind.name)}(\n{parameters}) -> Job:\n{docstring}\n", " " * 4)


def stub_text() -> str:
    return "\n".join([HEAD, *map(method_stub, step_kinds())])


if __name__ == "__main__":
    STUB_FILE.write_text(stub_text(), encoding="utf-8")
    print(f"Wrote {STUB_FILE}")
