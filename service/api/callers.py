"""Whether anybody still waits for the answer. Only the server can tell, so `service.hosting` supplies the test."""

from collections.abc import Callable

from flask import has_request_context, request

from service.api.problems import ProblemError

CALLER_GONE = "shaftcalc.caller_gone"
"""The WSGI environment's key for that test. It is quick, and is first called once the body has been read."""
_WAITRESS = "waitress.client_disconnected"


def _never() -> bool:
    return False


def watch_caller() -> Callable[[], bool]:
    """The test of whether this request's caller has gone. Under a server that offers none, it never has."""
    environ = request.environ if has_request_context() else {}
    has_gone: Callable[[], bool] = environ.get(CALLER_GONE) or environ.get(_WAITRESS) or _never
    return has_gone


def require_caller() -> None:
    """End the request if its caller has gone. Nobody reads the problem, but the log and the metrics have its status."""
    if watch_caller()():
        raise ProblemError.single(499, "caller_gone", "The caller closed the connection, so the work was stopped.")
