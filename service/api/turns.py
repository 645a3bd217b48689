"""Bounds how many requests one worker calculates at once, and with that its memory.

A worker has many more threads than turns, so that slow connections and /healthz never wait for a calculation.
"""

import time
from collections.abc import Iterable
from queue import Empty, SimpleQueue
from wsgiref.types import StartResponse, WSGIEnvironment

from flask import Flask, request

from service.api.callers import require_caller
from service.api.outbox import bound_unread_answers
from service.api.problems import busy
from service.settings import Settings

_TURN = "shaftcalc.turn"
_POLL_SECONDS = 0.25


class _Turn:
    """One request's claim."""

    __slots__ = ("held", "patience", "turns")

    def __init__(self, turns: SimpleQueue[bool], patience: float) -> None:
        self.turns, self.patience, self.held = turns, patience, False


def take_turn() -> None:
    """Wait, for at most the time budget, until this request may calculate. The turn ends with the request."""
    turn: _Turn = request.environ[_TURN]
    end = time.monotonic() + turn.patience
    while not turn.held:
        require_caller()
        try:
            turn.held = turn.turns.get(timeout=min(turn.patience, _POLL_SECONDS))
        except Empty:
            if time.monotonic() >= end:
                raise busy("The server is busy with other calculations. Try again shortly.") from None


def share_turns(app: Flask, settings: Settings) -> None:
    """Give the application `settings.concurrency` turns, and room for as many of the largest answers."""
    bound_unread_answers(app, settings.concurrency)
    turns: SimpleQueue[bool] = SimpleQueue()  # Of tokens: `threading.Semaphore` is several times slower.
    for _ in range(settings.concurrency):
        turns.put(True)
    inner = app.wsgi_app

    def with_turn(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        turn = environ[_TURN] = _Turn(turns, settings.time_budget)
        try:
            return inner(environ, start_response)
        finally:
            if turn.held:
                turns.put(True)

    app.wsgi_app = with_turn  # type: ignore[method-assign]
