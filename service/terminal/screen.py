"""The terminal: colour and progress only where there is one, and users' text as text."""

import errno
import io
import os
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import click
from rich.console import Console
from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn, TimeElapsedColumn
from rich.table import Column, Table
from rich.text import Text

from service.files.saving import write_whole
from service.terminal.streams import writing_to
from service.web.wording import figure, unit_text

_UNWRAPPED = 10_000
"""The width of a pipe or a file, where a program may look for a whole path on one line."""


class _Console(Console):
    def on_broken_pipe(self) -> None:
        """rich would exit with status 1."""
        raise BrokenPipeError(errno.EPIPE, os.strerror(errno.EPIPE))


def printable(text: str) -> str:
    """Text that can neither steer a terminal nor break XML."""
    return "".join(letter if letter.isprintable() else " " for letter in text)


def plain(text: str, style: str = "") -> Text:
    """Text in which rich looks for no markup."""
    return Text(printable(text), style)


def written(quantity: dict[str, Any] | None, digits: int = 4) -> str:
    """A quantity of an answer, or a dash for one that does not exist."""
    if quantity is None:
        return "-"
    return f"{figure(quantity['value'], digits).replace('−', '-')} {unit_text(quantity['unit'])}".rstrip()


def show(*parts: Text | Table) -> None:
    """Print to standard output, wrapped to the terminal, with no spaces at the ends of the lines."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # A name may hold what a Windows code page lacks.
    is_wrapped = sys.stdout.isatty() or os.environ.get("COLUMNS", "").isdecimal()
    console = _Console(highlight=False, width=None if is_wrapped else _UNWRAPPED)
    with writing_to(sys.stdout):
        for part in parts:
            for segments in console.render_lines(part, pad=False):
                line = Text.assemble(*((segment.text, segment.style or "") for segment in segments))
                line.rstrip()
                console.print(line, soft_wrap=True)


def columns(first: str, *others: str) -> Table:
    """A table of names, which wrap, and of figures, which do not."""
    figures = (Column(heading, justify="right", no_wrap=True) for heading in others)
    return Table(Column(first, overflow="fold"), *figures, box=None, pad_edge=False, header_style="dim")


def complain(lines: Iterable[str]) -> None:
    """Print to standard error, each line whole, so that a program can follow it."""
    for line in lines:
        with writing_to(sys.stderr):
            click.echo(printable(line), err=True)


def progress() -> Progress:
    """A bar on standard error that leaves no trace, and is drawn only on a terminal."""
    return Progress(
        TextColumn("{task.description}", markup=False),
        BarColumn(),
        MofNCompleteColumn(),
        TimeElapsedColumn(),
        console=Console(stderr=True),
        transient=True,
        redirect_stdout=False,
        disable=not sys.stderr.isatty(),
    )


def save(path: Path, content: bytes) -> None:
    """Write a file whole, or leave it as it was and end with a usage error."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        write_whole(path, content)
    except OSError as error:
        hint = " If another program has it open, close that." if isinstance(error, PermissionError) else ""
        message = f"{click.format_filename(path)} cannot be written: {error.strerror}. Nothing was changed.{hint}"
        raise click.UsageError(message) from None
