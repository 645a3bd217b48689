"""gunicorn's threaded worker, made safe from slow callers and made to answer in problems."""

import socket
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from typing import Any

from gunicorn import util
from gunicorn.glogging import Logger
from gunicorn.http import errors
from gunicorn.workers.gthread import ThreadWorker

from schemas import limits
from service.api.callers import CALLER_GONE
from service.hosting.connections import CallerWatch
from service.hosting.refusals import refusal

_STATUSES = (
    (errors.LimitRequestLine, 414),
    (errors.LimitRequestHeaders, 431),
    (errors.ExpectationFailed, 417),
    (errors.ParseException, 400),
)


class ErrorLogger(Logger):  # type: ignore[misc]
    """The application logs each request. The stock logger would format a line of its own too, only to drop it."""

    def access(self, resp: Any, req: Any, environ: Any, request_time: Any) -> None:
        pass


class Worker(ThreadWorker):  # type: ignore[misc]
    """The stock worker lets a caller hold a thread for ever, and waits for a closing one in its accept loop."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        with suppress(OSError):  # The heartbeat's file is made there, and a cleaner may have removed the folder.
            Path(tempfile.gettempdir()).mkdir(parents=True, exist_ok=True)
        super().__init__(*args, **kwargs)

    def load_wsgi(self) -> None:
        super().load_wsgi()
        application: Any = self.wsgi  # type: ignore[has-type]

        def watched(environ: dict[str, Any], start_response: Any) -> Any:
            connection, takes_interim = environ["gunicorn.socket"], environ["SERVER_PROTOCOL"] == "HTTP/1.1"
            environ[CALLER_GONE] = self._watches[connection] = CallerWatch(connection, takes_interim)
            return application(environ, start_response)

        self.wsgi = watched

    def init_process(self) -> None:
        self._handed_over: dict[Any, float] = {}
        self._watches: dict[socket.socket, CallerWatch] = {}
        self._next_sweep = 0.0
        super().init_process()

    def enqueue_req(self, conn: Any) -> None:
        self._handed_over[conn] = time.monotonic()
        super().enqueue_req(conn)

    def finish_request(self, conn: Any, fs: Any) -> None:
        self._handed_over.pop(conn, None)
        self._watches.pop(conn.sock, None)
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
                watch = self._watches.get(conn.sock)
                if stalled or not (watch and watch.is_read):
                    with suppress(OSError):
                        conn.sock.shutdown(socket.SHUT_RDWR if stalled else socket.SHUT_RD)

    def handle(self, conn: Any) -> Any:
        keep = super().handle(conn)
        if not keep:
            # Linger here, in the thread, and long enough for the sender of an oversized body to read its 413.
            with suppress(OSError):
                util.close_graceful(conn.sock.dup(), max_drain=4 * limits.STEP_FILE_BYTES)
                conn.sock.shutdown(socket.SHUT_RD)
        return keep

    def handle_error(self, req: Any, client: socket.socket, addr: Any, exc: Exception) -> None:
        """The stock answer is HTML, and its log line quotes the offending bytes, which may be a key or a design."""
        status = next((status for kind, status in _STATUSES if isinstance(exc, kind)), 500)
        status_line, headers, body = refusal(status, type(exc).__name__)
        fields = (*headers, ("Connection", "close"), ("Content-Length", len(body)))
        head = f"HTTP/1.1 {status_line}\r\n" + "".join(f"{name}: {value}\r\n" for name, value in fields) + "\r\n"
        with suppress(OSError):
            util.write_nonblock(client, head.encode() + body)
