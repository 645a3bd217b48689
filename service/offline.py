"""Answers one request with no server, through the same application, for the command line and Python."""

import json
from collections.abc import Mapping
from functools import lru_cache
from typing import TYPE_CHECKING, Any

import click

from service.settings import Settings, SettingsError

if TYPE_CHECKING:
    from flask import Flask
    from werkzeug.test import TestResponse

EXIT_REFUSED = 1
EXIT_CHECK_FAILED = 3
EXIT_UNPROVEN = 4
EXIT_INTERRUPTED = 130


def read_settings() -> Settings:
    """The environment's settings, or a usage error."""
    try:
        return Settings.from_environment()
    except SettingsError as error:
        raise click.UsageError(str(error)) from None


@lru_cache(maxsize=1)
def application(time_budget: float) -> "Flask":
    """Of the settings, only the time budget applies without a server."""
    from service.app import create_app

    return create_app(Settings(time_budget=time_budget, access_log=False))


def call(path: str, document: Any, settings: Settings, accept: str = "application/json") -> "TestResponse":
    """The response to a document, or to a GET if it is None. NaN is sent as it is, to be refused."""
    client, path = application(settings.time_budget).test_client(), "/" + path.lstrip("/")
    if document is None:
        return client.get(path, headers={"Accept": accept})
    body = json.dumps(document, default=_as_json, separators=(",", ":"))
    return client.post(path, data=body, content_type="application/json", headers={"Accept": accept})


def _as_json(value: Any) -> Any:
    if isinstance(value, Mapping):
        return dict(value)
    if type(value).__module__ == "numpy":
        return value.tolist()
    raise TypeError(f"A request holds JSON data, and a {type(value).__name__} is none. Write a quantity as '25 mm'.")
