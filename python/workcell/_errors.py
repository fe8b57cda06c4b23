class InputError(ValueError):
    """A file, a name, a number or a call is wrong. Whatever was asked for has not been done."""


class RunError(RuntimeError):
    """The robot cannot do its job. `cause` has the fixed words of summary.json, such as "collision"."""

    cause: str


class UnknownKeyError(InputError, KeyError):
    """From a mapping, whose `get` and `in` need a KeyError."""

    def __str__(self) -> str:
        return str(self.args[0])  # KeyError would quote it
