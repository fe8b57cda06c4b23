"""The steps of the scene format, as the engine declares them, in Python's terms."""

import keyword
import textwrap
from dataclasses import dataclass

from . import _core

WAIT_HELP = "With False it only queues the step and returns its Job, so that several robots can work at once."


def python_name(name: str) -> str:
    """`from` and `if` are Python's own words, so they become `from_` and `if_`."""
    return name + "_" if keyword.iskeyword(name) else name


def scene_name(name: str) -> str:
    return name[:-1] if name.endswith("_") and keyword.iskeyword(name[:-1]) else name


@dataclass
class StepKey:
    name: str
    help: str
    takes: str
    fallback: str
    kind: str
    required: bool

    def documentation(self) -> str:
        note = "; required" if self.required else f"; default {self.fallback}" if self.fallback else ""
        return f"{python_name(self.name)} ({self.takes}{note}): {self.help}"


@dataclass
class StepKind:
    name: str
    help: str
    keys: list[StepKey]
    shorthand: bool

    def docstring(self) -> str:
        entries = [key.documentation() for key in self.keys] + [f"wait (default True): {WAIT_HELP}"]
        listed = (textwrap.fill(it, 96, initial_indent=" " * 4, subsequent_indent=" " * 8) for it in entries)
        return textwrap.fill(self.help, 96) + "\n\nArgs:\n" + "\n".join(listed)


def step_kinds() -> list[StepKind]:
    return [
        StepKind(kind["name"], kind["help"], [StepKey(**key) for key in kind["keys"]], kind["shorthand"])
        for kind in _core.step_kinds()
    ]
