import html
import json
from collections.abc import Iterator, Mapping
from typing import Any

from . import _core
from ._errors import InputError, UnknownKeyError
from ._values import Array, FilePath


class Log(Mapping[str, Array]):
    def __init__(self, result: _core.Result) -> None:
        self._result = result

    def __getitem__(self, column: str) -> Array:
        try:
            return self._result.log(str(column))
        except InputError as error:
            raise UnknownKeyError(str(error)) from None

    def __iter__(self) -> Iterator[str]:
        return iter(self._result.columns())

    def __len__(self) -> int:
        return len(self._result.columns())

    def __repr__(self) -> str:
        return f"<Log: {len(self['time'])} rows of {len(self)} columns>"


class Result:
    """What a finished run leaves. In a notebook it shows itself as its report."""

    def __init__(self, result: _core.Result) -> None:
        self._result = result
        self._summary: dict[str, Any] = json.loads(result.summary())

    @property
    def passed(self) -> bool:
        """Whether it ran to its end and met every expectation."""
        return bool(self._summary["passed"])

    @property
    def summary(self) -> dict[str, Any]:
        """summary.json: the failure, the cycle time, the checks, each joint's torques and the warnings."""
        return self._summary

    @property
    def log(self) -> Mapping[str, Array]:
        """The columns of log.csv by name, such as "time" and "arm/elbow/tau"."""
        return Log(self._result)

    def save(self, folder: FilePath) -> None:
        """Writes the summary, the log, the recording and the report, as `workcell run --out` does."""
        self._result.save(folder)

    def __repr__(self) -> str:
        summary = self._summary
        if failure := summary["failure"]:
            verdict = f"FAILED at {failure['time']:.3f} s: {failure['message']}"
        elif summary["cycle_time"] is None:
            verdict = f"PASSED, ran for {summary['sim_time']:.2f} s"
        else:
            verdict = f"PASSED, cycle time {summary['cycle_time']:.2f} s"
        return "<Result: " + "\n  warning: ".join([verdict, *summary["warnings"]]) + ">"

    def _repr_html_(self) -> str:
        # A frame keeps the report's styles apart from the notebook's.
        page = html.escape(self._result.report())
        return f'<iframe sandbox srcdoc="{page}" style="width: 100%; height: 44em; border: 0"></iframe>'
