"""A command is a function: its annotated parameters are its arguments and options, its docstring its help."""

from collections.abc import Callable
from enum import Enum
from inspect import Parameter, signature
from pathlib import Path
from types import UnionType
from typing import Any, get_args, get_origin

import click


class Argument:
    def __init__(self, *, metavar: str, help: str = "") -> None:
        self.metavar = metavar
        self.help = help


class Option:
    def __init__(
        self,
        *names: str,
        help: str,
        metavar: str | None = None,
        min: int | None = None,
        max: int | None = None,
    ) -> None:
        """With no `names`, it is named after its parameter. `min` and `max` bound a number."""
        self.names = names
        self.help = help
        self.metavar = metavar
        self.range = None if min is None and max is None else click.IntRange(min, max)


class Command(click.Command):
    def __init__(self, name: str, function: Callable[..., None]) -> None:
        parameters = signature(function).parameters.values()
        declared: list[tuple[Any, ...]] = [(p, *get_args(p.annotation)) for p in parameters]
        super().__init__(name, callback=function, help=function.__doc__)
        self.params = [_parameter(parameter, kind, how) for parameter, kind, how in declared]
        self._arguments = [(how.metavar, how.help) for *_, how in declared if isinstance(how, Argument)]

    def format_help_text(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        super().format_help_text(ctx, formatter)
        if described := [(name.strip("[]."), text) for name, text in self._arguments if text]:
            with formatter.section("Arguments"):
                formatter.write_dl(described)


def _parameter(parameter: Parameter, kind: Any, how: Argument | Option) -> click.Parameter:
    if isinstance(kind, UnionType):  # with None
        kind = get_args(kind)[0]
    if many := get_origin(kind) is list:
        kind = get_args(kind)[0]
    required = parameter.default is Parameter.empty
    settings: dict[str, Any] = {"type": _type(kind), "metavar": how.metavar, "required": required}
    if not required and not many:
        settings["default"] = parameter.default
    if isinstance(how, Argument):
        return click.Argument([parameter.name], nargs=-1 if many else 1, **settings)
    if kind is bool:
        settings["is_flag"] = True
    if how.range:
        settings["type"] = how.range
    names = [*(how.names or ["--" + parameter.name.replace("_", "-")]), parameter.name]
    return click.Option(names, help=how.help, multiple=many, show_default=bool(parameter.default), **settings)


def _type(kind: type) -> Any:
    if kind is Path:  # the reader of a file says what is wrong with it
        return click.Path(readable=False, path_type=Path)
    return click.Choice(kind, case_sensitive=False) if issubclass(kind, Enum) else kind
