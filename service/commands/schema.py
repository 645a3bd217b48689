"""`shaftcalc schema`."""

import click

from service.terminal.streams import Command, emit


@click.command("schema", cls=Command)
def command() -> None:
    """Print the JSON Schema of a shaft document, for an editor."""
    from service.api.document_schema import document_schema_text

    emit(document_schema_text().encode())
