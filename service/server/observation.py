"""Gives each request an id, a log line and a count."""

import os
import random
import re
import time
from collections.abc import Iterable
from typing import Any
from wsgiref.types import StartResponse, WSGIEnvironment

from flask import Flask, Response

from service.api.problems import REQUEST_ID
from service.server.logs import write_entry
from service.server.metrics import METRICS, Metrics
from service.settings import Settings

_USABLE_ID = re.compile(r"[A-Za-z0-9._:=+/-]{1,128}")
_IDS = random.Random()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_IDS.seed)


def new_request_id() -> str:
    """It need only be unique. Asking the system for the bytes would hand the interpreter to another thread."""
    return _IDS.randbytes(16).hex()


def observe(app: Flask, settings: Settings) -> None:
    """Wrap the application, and add /metrics."""
    metrics, inner = Metrics(), app.wsgi_app
    app.extensions[METRICS] = metrics

    @app.get("/metrics")
    def expose_metrics() -> Response:
        return Response(metrics.exposition(), content_type="text/plain; version=0.0.4; charset=utf-8")

    def observed(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        started = time.perf_counter()
        sent_id = environ.get("HTTP_X_REQUEST_ID")
        request_id = environ[REQUEST_ID] = sent_id if sent_id and _USABLE_ID.fullmatch(sent_id) else new_request_id()

        def start(status_line: str, headers: list[tuple[str, str]], exc_info: Any = None) -> Any:
            seconds, status = time.perf_counter() - started, int(status_line[:3])
            rule = environ["werkzeug.request"].url_rule
            metrics.record(rule.rule if rule else "unmatched", status, seconds)
            if settings.access_log:
                write_entry(
                    "error" if status >= 500 else "info",
                    "request",
                    request_id=request_id,
                    method=environ["REQUEST_METHOD"],
                    path=environ["PATH_INFO"][:200],
                    status=status,
                    duration_ms=round(seconds * 1000, 3),
                    client=environ.get("REMOTE_ADDR"),
                )
            headers += (("X-Request-ID", request_id), ("X-Content-Type-Options", "nosniff"))
            return start_response(status_line, headers, exc_info)

        return inner(environ, start)

    app.wsgi_app = observed  # type: ignore[method-assign]
