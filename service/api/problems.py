"""Every failure as an RFC 9457 problem. The core names what went wrong; the status is picked here."""

import logging
from collections.abc import Iterable, Sequence
from difflib import get_close_matches
from http import HTTPStatus
from itertools import islice
from typing import Any, Self

import orjson
from flask import Flask, Response, current_app, request
from werkzeug.exceptions import HTTPException, MethodNotAllowed, NotFound

from schemas import limits
from schemas.complaints import shorten
from schemas.units import UnitSystem, unit_system
from service.core.errors import InputError, UnavailableError

PROBLEM_TYPE = "application/problem+json"
REQUEST_ID = "shaftcalc.request_id"
"""The WSGI environment's key for the request's id."""

_log = logging.getLogger("shaftcalc")
_TITLES = {413: "Content Too Large", 422: "Unprocessable Content", 499: "Client Closed Request"}
"""RFC 9110's names, which Python has only from 3.13, and nginx's for a caller that has gone."""


class ProblemError(Exception):
    """A refusal with its status and its `{pointer, code, detail}` faults."""

    def __init__(self, status: int, faults: Iterable[dict[str, Any]], headers: dict[str, str] | None = None) -> None:
        super().__init__(status)
        self.status = status
        self.faults = list(islice(faults, limits.ERRORS_LISTED))
        self.headers = headers or {}

    @classmethod
    def single(cls, status: int, code: str, detail: str, pointer: str = "", **place: int) -> Self:
        return cls(status, [{"pointer": pointer, "code": code, "detail": detail, **place}])

    @classmethod
    def from_core(cls, error: InputError, units: UnitSystem) -> Self:
        faults = (
            {"pointer": fault.pointer, "code": fault.code, "detail": units.sentence(fault.message, fault.values)}
            for fault in error.faults
        )
        return cls(422, faults)

    @property
    def ran_out_of_time(self) -> bool:
        """Whether the time budget ended the work, because of its size or of the server's other work."""
        return any(fault["code"] in ("time_budget", "busy") for fault in self.faults)

    def document(self, request_id: str | None = None) -> dict[str, Any]:
        """The body, as `ProblemSchema` describes it."""
        first, count = self.faults[0], len(self.faults)
        detail = f"{first['pointer']}: {first['detail']}" if first["pointer"] else first["detail"]
        if count > 1:
            detail += f" ('errors' lists {'the first' if count == limits.ERRORS_LISTED else 'all'} {count} faults.)"
        document = {
            "type": "about:blank",
            "title": _TITLES.get(self.status) or HTTPStatus(self.status).phrase,
            "status": self.status,
            "detail": detail,
            "errors": self.faults,
        }
        return document | {"request_id": request_id} if request_id else document


def busy(detail: str, code: str = "busy") -> ProblemError:
    """A 503: the request is not at fault, and is worth sending again."""
    return ProblemError(503, [{"pointer": "", "code": code, "detail": detail}], {"Retry-After": "5"})


def unknown_path(path: str, known: Sequence[str], pointer: str = "", root: str = "") -> ProblemError:
    """A 404 that names the nearest of the `known` paths. `root` is the prefix under which all of them lie."""
    below = [each for each in known if each.startswith(path.rstrip("/") + "/")]
    nearest = below if 0 < len(below) <= 12 else get_close_matches(path[:80], known, n=1)
    choices = " or ".join(root + each for each in nearest)
    hint = f"Did you mean {choices}?" if nearest else f"{root}/docs lists the endpoints."
    return ProblemError.single(404, "not_found", f"There is nothing at {root}{shorten(path)}. {hint}", pointer)


def as_problem(error: Exception) -> ProblemError:
    """The problem that an exception stands for."""
    if isinstance(error, ProblemError):
        return error
    if isinstance(error, InputError):
        return ProblemError.from_core(error, unit_system("metric"))
    if isinstance(error, UnavailableError):
        return ProblemError.single(501, "not_installed", str(error))
    if isinstance(error, NotFound):
        # A rule with arguments is a pattern for a page's files, and no address to suggest.
        known = [rule.rule for rule in current_app.url_map.iter_rules() if not rule.arguments]
        return unknown_path(request.path, known, root=request.script_root)
    if isinstance(error, MethodNotAllowed):
        methods = sorted(error.valid_methods or ())
        detail = f"This path does not take {shorten(request.method)}. Use {' or '.join(methods)}."
        problem = ProblemError.single(405, "method_not_allowed", detail)
        problem.headers["Allow"] = ", ".join(methods)
        return problem
    if isinstance(error, HTTPException) and error.code:
        code = "too_large" if error.code == 413 else error.name.lower().replace(" ", "_")
        return ProblemError.single(error.code, code, error.description or error.name)
    _log.error("unhandled exception", exc_info=error, extra={"request_id": request.environ.get(REQUEST_ID)})
    return ProblemError.single(500, "internal_error", "This is a fault in the service. Report it with the request.")


def problem_response(error: Exception) -> Response:
    """The response to an exception."""
    problem = as_problem(error)
    body = orjson.dumps(problem.document(request.environ.get(REQUEST_ID)))
    return Response(body, problem.status, problem.headers, content_type=PROBLEM_TYPE)


def register_problems(app: Flask) -> None:
    """Answer every exception with a problem."""
    app.register_error_handler(Exception, problem_response)
