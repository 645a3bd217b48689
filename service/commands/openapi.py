"""`shaftcalc openapi`."""

import json

import click

from service.terminal.streams import Command, emit


@click.command("openapi", cls=Command)
@click.option("--json", "as_json", is_flag=True, help="Write JSON instead of YAML.")
def command(as_json: bool) -> None:
    """Print the OpenAPI document."""
    from service.api.spec import openapi_document, openapi_yaml

    text = json.dumps(openapi_document(), indent=2) + "\n" if as_json else openapi_yaml()
    emit(text.encode())
