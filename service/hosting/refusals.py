"""Problems for the requests that a server refuses before the application sees them."""

import orjson

from service.api.problems import PROBLEM_TYPE, ProblemError
from service.server.logs import write_entry
from service.server.observation import new_request_id

_FAULTS = {
    400: ("invalid_http", "This is not a valid HTTP/1.1 request. Check its line and headers."),
    413: ("too_large", "The body is too large. Send less in one request; /v1/limits has the limits."),
    414: ("uri_too_long", "The address is too long. Put the input in the body."),
    417: ("expectation_failed", "Only 'Expect: 100-continue' is understood."),
    431: (
        "headers_too_large",
        "The headers are too many or too long. Send fewer, or raise SHAFTCALC_HEADER_BYTES on the server.",
    ),
    500: ("internal_error", "This is a fault in the service. Report it with the request."),
}


def refusal(status: int, cause: str) -> tuple[str, list[tuple[str, str]], bytes]:
    """Log the refusal, and give its status line, headers and body. A status with no fault of its own becomes 400."""
    status, request_id = status if status in _FAULTS else 400, new_request_id()
    write_entry("warning", "unreadable request", request_id=request_id, status=status, cause=cause)
    document = ProblemError.single(status, *_FAULTS[status]).document(request_id)
    headers = [("Content-Type", PROBLEM_TYPE), ("X-Request-ID", request_id)]
    return f"{status} {document['title']}", headers, orjson.dumps(document)
