"""A method for each step of the scene format. _steps.pyi lists them for editors and type checkers."""

from collections.abc import Callable, Mapping
from inspect import Parameter, Signature
from typing import Any

from ._errors import InputError
from ._step_kinds import StepKind, python_name, scene_name, step_kinds
from ._values import flow_text


def step_text(name: str, keys: Mapping[str, object]) -> str:
    return flow_text({name: {scene_name(key): value for key, value in keys.items() if value is not None}})


def signature(kind: StepKind) -> Signature:
    parameters = [Parameter("self", Parameter.POSITIONAL_OR_KEYWORD)]
    for key in kind.keys:
        bare = kind.shorthand and key is kind.keys[0]
        way = Parameter.POSITIONAL_OR_KEYWORD if bare else Parameter.KEYWORD_ONLY
        default = Parameter.empty if key.required else None
        parameters.append(Parameter(python_name(key.name), way, default=default))
    return Signature([*parameters, Parameter("wait", Parameter.KEYWORD_ONLY, default=True)])


def step_method(kind: StepKind) -> Callable[..., Any]:
    name = python_name(kind.name)

    # The engine checks the keys, so that mistakes get the same words as in a scene.
    def method(self: Any, *bare: object, wait: bool = True, **keys: object) -> Any:
        if len(bare) > kind.shorthand or (bare and python_name(kind.keys[0].name) in keys):
            raise InputError(f"'{name}' takes {signature(kind)}".replace("self, ", ""))
        return self._give(step_text(kind.name, {kind.keys[0].name: bare[0], **keys} if bare else keys), wait)

    method.__name__, method.__qualname__, method.__doc__ = name, f"SimulatedRobot.{name}", kind.docstring()
    setattr(method, "__signature__", signature(kind))
    return method


Steps = type("Steps", (), {"__slots__": (), **{python_name(it.name): step_method(it) for it in step_kinds()}})
