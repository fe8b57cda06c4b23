from collections.abc import Iterable
from types import SimpleNamespace
from typing import Any


def comma_list(what: str | Iterable[str] | None) -> str:
    return what if isinstance(what, str) else ",".join(what or [])


def run_source(source: str) -> SimpleNamespace:
    """What the engine's SymPy source defines, without what it imports."""
    import sympy  # only this needs it

    names: dict[str, Any] = {}
    exec(compile(source, "<workcell derive>", "exec"), names)
    own = (name for name in names if name[0] != "_" and names[name] is not vars(sympy).get(name))
    return SimpleNamespace(**{name: names[name] for name in own})
