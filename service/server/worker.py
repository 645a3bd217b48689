"""gunicorn's threaded worker, made safe from slow callers, quick for fast ones, and made to answer in problems."""

import select
import socket
import time
from contextlib import suppress
from typing import Any

from gunicorn import util
from gunicorn.glogging import Logger
from gunicorn.http import errors
from gunicorn.workers.gthread import ThreadWorker

from schemas import limits
from service.server.refusals import refusal
from service.server.startup import THREADS

_NEXT_REQUEST_MILLISECONDS = 10
"""How long a thread stays with a kept-alive connection after an answer."""
_STATUSES = (
    (errors.LimitRequestLine, 414),
    (errors.LimitRequestHeaders, 431),
    (errors.ExpectationFailed, 417),
    (errors.ParseException, 400),
)


def _hold_back(connection: socket.socket, held: bool) -> None:
    """Whether part-filled packets wait for more. Only Linux offers it, and a closed connection needs none."""
    if hasattr(socket, "TCP_CORK") and connection.fileno() >= 0:
        connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_CORK, held)


class ErrorLogger(Logger):  # type: ignore[misc]
    """The application logs each request. The stock logger would format a line of its own too, only to drop it."""

    def access(self, resp: Any, req: Any, environ: Any, request_time: Any) -> None:
        pass


class Worker(ThreadWorker):  # type: ignore[misc]
    """The stock worker lets a caller hold a thread for ever, and waits for a closing one in its accept loop."""

    def init_process(self) -> None:
        self._handed_over: dict[Any, float] = {}
        self._next_sweep = 0.0
        super().init_process()

    def enqueue_req(self, conn: Any) -> None:
        self._handed_over[conn] = time.monotonic()
        super().enqueue_req(conn)

    def finish_request(self, conn: Any, fs: Any) -> None:
        self._handed_over.pop(conn, None)
        super().finish_request(conn, fs)

    def murder_pending(self) -> None:
        """On each pass of the accept loop: stop reading from callers that are late, and drop those that never read."""
        super().murder_pending()
        now, settings = time.monotonic(), self.app.settings
        if now < self._next_sweep:
            return
        self._next_sweep = now + 0.5
        for conn, since in self._handed_over.items():
            if now - since > settings.read_timeout:
                # The longest fair request is read, waits for its turn, is calculated, and is written.
                stalled = now - since > 2 * (settings.read_timeout + settings.time_budget)
                with suppress(OSError):
                    conn.sock.shutdown(socket.SHUT_RDWR if stalled else socket.SHUT_RD)

    def handle(self, conn: Any) -> Any:
        keep = super().handle(conn)
        while keep is True and self._sends_again(conn):
            keep = super().handle(conn)
        if not keep:
            # Linger here, in the thread, and long enough for the sender of an oversized body to read its 413.
            with suppress(OSError):
                util.close_graceful(conn.sock.dup(), max_drain=4 * limits.STEP_FILE_BYTES)
                conn.sock.shutdown(socket.SHUT_RD)
        return keep

    def handle_request(self, req: Any, conn: Any) -> Any:
        """Let the head and the body leave together, so that the caller is woken once.

        A caller that expects `100 Continue` waits for it, so nothing is held back from that one.
        """
        if "EXPECT" in dict(req.headers):
            return super().handle_request(req, conn)
        _hold_back(conn.sock, True)
        try:
            return super().handle_request(req, conn)
        finally:
            _hold_back(conn.sock, False)

    def _sends_again(self, conn: Any) -> bool:
        """Wait a moment for the caller's next request, while threads are to spare.

        The way back through the accept loop wakes two other threads, which takes longer than a small calculation.
        """
        if not self.alive or len(self._handed_over) > THREADS // 2:
            return False
        self._handed_over[conn] = time.monotonic()
        watch = select.poll()
        watch.register(conn.sock, select.POLLIN)
        return bool(watch.poll(_NEXT_REQUEST_MILLISECONDS))

    def handle_error(self, req: Any, client: socket.socket, addr: Any, exc: Exception) -> None:
        """The stock answer is HTML, and its log line quotes the offending bytes, which may be a key or a design."""
        status = next((status for kind, status in _STATUSES if isinstance(exc, kind)), 500)
        status_line, headers, body = refusal(status, type(exc).__name__)
        fields = (*headers, ("Connection", "close"), ("Content-Length", len(body)))
        head = f"HTTP/1.1 {status_line}\r\n" + "".join(f"{name}: {value}\r\n" for name, value in fields) + "\r\n"
        with suppress(OSError):
            util.write_nonblock(client, head.encode() + body)
