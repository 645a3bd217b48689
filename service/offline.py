"""Answers one request with no server, through the same application, for the command line and Python."""

import json
import sys
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import TYPE_CHECKING, Any, NoReturn

import click

from schemas.headers import PASSED_HEADER
from service.settings import Settings, SettingsError

if TYPE_CHECKING:
    from flask import Flask
    from werkzeug.test import TestResponse

EXIT_REFUSED = 1
EXIT_CHECK_FAILED = 3
EXIT_UNPROVEN = 4


def read_settings() -> Settings:
    """The environment's settings, or a usage error."""
    try:
        return Settings.from_environment()
    except SettingsError as error:
        raise click.UsageError(str(error)) from None


@lru_cache(maxsize=1)
def _application(time_budget: float) -> "Flask":
    """Of the settings, only the time budget applies without a server."""
    from service.app import create_app

    return create_app(Settings(time_budget=time_budget, access_log=False))


def call(path: str, document: Any, settings: Settings, accept: str = "application/json") -> "TestResponse":
    """The response to a document, or to a GET if it is None. NaN is sent as it is, to be refused."""
    client, path = _application(settings.time_budget).test_client(), "/" + path.lstrip("/")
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


def answer_and_exit(path: str, body: bytes | Callable[[], bytes], content_type: str = "application/json") -> NoReturn:
    """Call `path`, print the response, and exit with the status that it calls for.

    A route that only lists something is fetched, and a `body` that is still to be read is then left unread.
    """
    client = _application(read_settings().time_budget).test_client()
    path = "/" + path.lstrip("/")
    response = client.get(path)
    if response.status_code == 405:
        response = client.post(path, data=body() if callable(body) else body, content_type=content_type)
    if not response.is_json:
        sys.stdout.buffer.write(response.data)
        sys.exit(EXIT_CHECK_FAILED if response.headers.get(PASSED_HEADER) == "false" else 0)
    print_and_exit(response.status_code, json.loads(response.data))


def print_and_exit(status: int, document: dict[str, Any]) -> NoReturn:
    """Print an answer or a problem, and each fault again on standard error."""
    from service.terminal.screen import complain

    sys.stdout.buffer.write(json.dumps(document, indent=2, ensure_ascii=False).encode() + b"\n")
    faults = document.get("errors", ())
    complain(": ".join(filter(None, ("error", fault["pointer"], fault["detail"]))) for fault in faults)
    sys.exit(_exit_status(status, document))


def _exit_status(status: int, document: dict[str, Any]) -> int:
    if status != 200:
        return EXIT_REFUSED
    if document.get("results", {}).get("passed") is False:
        return EXIT_CHECK_FAILED
    items = {_exit_status(item["status"], item["body"]) for item in document.get("responses", ())}
    return EXIT_REFUSED if EXIT_REFUSED in items else max(items, default=0)
