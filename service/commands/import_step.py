"""`shaftcalc import`."""

import re
from typing import BinaryIO
from urllib.parse import urlencode

import click

from schemas import limits
from service.terminal.answering import answer_and_exit
from service.terminal.streams import Command

_SAVED_ROTOR = re.compile(rb"ross_version|ShaftElement(6DoF)?_|\A\xd0\xcf\x11\xe0|xl/workbook\.xml")
"""Or a workbook, which only ROSS's users would send, and of which that reader knows what to say."""


@click.command("import", cls=Command)
@click.argument("file", type=click.File("rb"))
@click.option("--output-units", type=click.Choice(["metric", "si", "us"]), default="metric", show_default=True)
@click.option("--solid", type=click.IntRange(0), help="Which solid to read, from 0, if the file holds several.")
@click.option("--reverse", is_flag=True, help="Put x = 0 at the end further from the centre of mass.")
def command(file: BinaryIO, **options: str | int | None) -> None:
    """Read a shaft's segments and notches from a STEP file, or a whole shaft from a rotor saved by ROSS.

    FILE may be - for standard input. The answer or the problem goes to standard output.

    Exit status: 0 answered, 1 refused, 2 wrong usage.
    """
    body = file.read(limits.STEP_FILE_BYTES + 1)
    kind = "ross" if _SAVED_ROTOR.search(body) and b"ISO-10303-21" not in body[:1024] else "step"
    query = urlencode({name: value for name, value in options.items() if value is not None and value is not False})
    answer_and_exit(f"/v1/imports/{kind}?{query}", body, "application/octet-stream")
