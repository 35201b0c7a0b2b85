"""The `trasllat` command. Each subcommand has a module of its own, imported only when it is asked for."""

import atexit
import gc
import os
import sys
from importlib import import_module

import click

from trasllat.cli.parameters import Command
from trasllat.text.diagnostics import TrasllatError, did_you_mean

_COMMANDS = (
    "translate",
    "trace",
    "transfer",
    "lookup",
    "check",
    "test",
    "evaluate",
    "style",
    "new",
    "pairs",
    "train-tagger",
    "export-dix",
    "import-apertium",
    "convert-patterns",
    "serve",
)
_MODULES = {"test": "testbed"}
"""Those that are not named after their command."""


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command:
        if cmd_name not in _COMMANDS:
            ctx.fail(f"No such command '{cmd_name}'{did_you_mean(cmd_name, _COMMANDS) or '.'}")
        name = cmd_name.replace("-", "_")
        return Command(cmd_name, getattr(import_module(f"{__name__}.{_MODULES.get(name, name)}"), name))


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="trasllat", message="%(prog)s %(version)s", help="Show the version.")
def app() -> None:
    """Rule-based machine translation. PAIR is a bundled name, such as spa-cat, or the path of a manifest."""


def main() -> None:
    if getattr(sys, "frozen", False):  # there, the processes of --jobs start as this very program
        from multiprocessing import freeze_support

        freeze_support()
    # Translation makes many short-lived objects and no cycles; the collector's default pace costs a third.
    gc.set_threshold(1_500_000, 50, 100)
    # So does its last walk through the dictionaries, when the process is about to end anyway.
    atexit.register(gc.freeze)
    try:
        app(prog_name="trasllat")
    except TrasllatError as failure:
        print(failure, file=sys.stderr)
        sys.exit(1)
    except BrokenPipeError:  # the reader, such as `head`, has had enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(1)
