"""Bounds the memory of the answers that are finished, and that their callers have not yet read.

They hold no turn, since one caller that never reads would then keep all others from calculating.
"""

import threading
from typing import Self
from weakref import WeakSet

from flask import Flask, Response

from schemas import limits
from service.api.problems import busy, problem_response

PIECE_BYTES = 2**20
"""An answer is handed to the server in pieces of this size. One that fits a single piece is never refused."""


class _Parcel:
    """An answer's bytes, which are let go when the server has taken the last or has given up."""

    def __init__(self, content: bytes) -> None:
        self.content, self._sent = content, 0

    def __iter__(self) -> Self:
        return self

    def __next__(self) -> bytes:
        piece = self.content[self._sent : self._sent + PIECE_BYTES]
        if not piece:
            self.close()
            raise StopIteration
        self._sent += len(piece)
        return piece

    def close(self) -> None:
        self.content = b""


def bound_unread_answers(app: Flask, largest_answers: int) -> None:
    """Answer 503 in place of a large answer for which the unread ones leave no room. A lone one always has room."""
    parcels: WeakSet[_Parcel] = WeakSet()
    lock = threading.Lock()

    @app.after_request
    def admit(response: Response) -> Response:
        body = response.response
        if not isinstance(body, list) or (size := sum(map(len, body))) <= PIECE_BYTES:
            return response
        with lock:
            unread = sum(len(parcel.content) for parcel in parcels)
            if unread and unread + size > largest_answers * limits.BATCH_RESPONSE_BYTES:
                return _refusal(response)
            parcels.add(parcel := _Parcel(response.get_data()))
        response.response = parcel
        return response


def _refusal(answer: Response) -> Response:
    """The problem keeps the headers without which a browser would hide it from its page."""
    detail = "The server still holds large answers that their callers have not read. Try again shortly."
    refusal = problem_response(busy(detail))
    refusal.headers.extend(each for each in answer.headers if each[0].startswith(("Access-Control-", "Vary")))
    return refusal
