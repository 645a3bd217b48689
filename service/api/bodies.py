"""Request and response bodies.

webargs takes a wrong content type for a missing body, and Flask's JSON writes NaN, so neither is used.
"""

from collections.abc import Iterable
from typing import Any
from wsgiref.types import WSGIEnvironment

import orjson
from flask import Response, request

from schemas import limits
from schemas.complaints import kind_of, shorten
from schemas.document import DocumentError, parse_document
from service.api.problems import ProblemError
from service.api.turns import take_turn

_CHUNK = 2**16
_BYTES = "application/octet-stream"


def read_bytes(most: int) -> bytes:
    """The body, in memory. One over `most` bytes is refused, before it is read if its length is declared."""
    environ = request.environ
    declared = environ.get("CONTENT_LENGTH") or ""
    length = int(declared) if declared.isdecimal() else None
    if length is not None and length > most:
        raise _too_large(most)
    if environ.get("HTTP_CONTENT_ENCODING", "identity").lower() != "identity":
        raise ProblemError.single(415, "unsupported_media_type", "Compressed bodies are not taken. Send it plain.")
    if length is None and not environ.get("wsgi.input_terminated"):
        return b""
    stream, chunks = environ["wsgi.input"], []
    remaining = most + 1 if length is None else length
    try:
        while remaining and (chunk := stream.read(min(remaining, _CHUNK))):
            chunks.append(chunk)
            remaining -= len(chunk)
    except Exception:  # Each server has its own errors for broken chunks.
        raise _incomplete() from None
    if length is None and not remaining:
        raise _too_large(most)
    if length is not None and remaining:
        raise _incomplete()
    return b"".join(chunks)


def read_json() -> Any:
    """The body as JSON data. Parsing is the first costly work, so the request waits for its turn before it."""
    environ = request.environ
    media_type = environ.get("CONTENT_TYPE", "").partition(";")[0].strip().lower()
    if media_type != "application/json" and not (
        media_type.startswith("application/") and media_type.endswith("+json")
    ):
        sent = f"The content type is '{shorten(media_type)}'" if media_type else "The content type is missing"
        raise ProblemError.single(415, "unsupported_media_type", f"{sent}. Send 'Content-Type: application/json'.")
    if environ.get("QUERY_STRING"):
        _refuse_options_in_query()
    body = read_bytes(limits.BODY_BYTES)
    take_turn()
    try:
        return parse_document(body, "" if body.isascii() else request.mimetype_params.get("charset", ""))
    except DocumentError as error:
        raise unreadable(error) from None


def unreadable(error: DocumentError) -> ProblemError:
    """The problem of a body or a file that cannot be parsed."""
    return ProblemError.single(400, error.code, str(error), line=error.line, column=error.column)


def not_an_object(data: Any) -> ProblemError:
    """The problem of a file that parses, and holds no document."""
    return ProblemError.single(422, "invalid_type", f"Expected an object with fields. This is {kind_of(data)}.")


def encode_json(document: Any) -> bytes:
    """JSON with NumPy arrays as lists, and null for what is not finite."""
    return orjson.dumps(document, option=orjson.OPT_SERIALIZE_NUMPY)


class _Answer(Response):
    def get_wsgi_response(self, environ: WSGIEnvironment) -> tuple[Iterable[bytes], str, list[tuple[str, str]]]:
        """A plain 200 needs none of Werkzeug's care for redirects and streams, which costs as much as a load case."""
        if self.status_code != 200 or environ["REQUEST_METHOD"] == "HEAD" or not self.is_sequence:
            return super().get_wsgi_response(environ)
        return [self.get_data()], self.status, self.headers.to_wsgi_list()


def json_response(document: Any) -> Response:
    return _Answer(encode_json(document), content_type="application/json")


def file_content(media_type: str) -> dict[str, Any]:
    """The `content` of an operation that answers with `file_response`.

    NSwag parses any answer as JSON unless it is binary. openapi-python-client goes by the first type alone, and fails
    on one that is both text and binary.
    """
    return {offered: {"schema": {"type": "string", "format": "binary"}} for offered in (_BYTES, media_type)}


def file_response(body: bytes | str, media_type: str, headers: dict[str, str]) -> Response:
    """A page or picture as `media_type`, or the same bytes untyped for a client that asks for that."""
    return Response(
        body, mimetype=request.accept_mimetypes.best_match((media_type, _BYTES), media_type), headers=headers
    )


def _refuse_options_in_query() -> None:
    """Ignoring these would answer another question. Other parameters may be a gateway's, and are left alone."""
    for name in ("output_units", "show_work", "theory", "self_weight"):
        if name in request.args:
            detail = f"'{name}' in the address has no effect here. Put it in the JSON body."
            raise ProblemError.single(422, "unknown_field", detail, f"/{name}")


def _too_large(most: int) -> ProblemError:
    return ProblemError.single(413, "too_large", f"The body is over {most} bytes. Send less in one request.")


def _incomplete() -> ProblemError:
    return ProblemError.single(400, "incomplete_body", "The body broke off, or came too slowly. Send it again.")
