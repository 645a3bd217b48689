"""Runs the application under waitress, in one process, where gunicorn cannot run."""

import io
import logging.config
import signal
import socket
import sys
import time
from collections.abc import Iterable
from typing import Any

from waitress import create_server, wasyncore
from waitress.channel import HTTPChannel
from waitress.task import ErrorTask

from schemas import limits
from service.app import create_app
from service.hosting.refusals import refusal
from service.hosting.startup import THREADS, StartError, warn_of_settings
from service.server.logs import LOGGING, write_entry
from service.settings import Settings

_MOST_BODY_BYTES = 2 * limits.STEP_FILE_BYTES
"""waitress reads a whole body before the application sees it, so it needs a limit of its own."""
_REST_OF_HEAD_BYTES = 4096
"""waitress limits the request line and all headers together. This is for those beside the longest."""


class _ProblemTask(ErrorTask):  # type: ignore[misc]
    def execute(self) -> None:
        """The stock answer is plain text."""
        error = self.request.error
        self.status, headers, body = refusal(error.code, type(error).__name__)
        self.response_headers.extend(headers)
        self.content_length = len(body)
        self.set_close_on_finish()
        self.write(body)


class _Channel(HTTPChannel):  # type: ignore[misc]
    error_task_class = _ProblemTask


def serve(settings: Settings) -> None:
    """Serve until Ctrl+C or Ctrl+Break, and then finish the requests in flight. A second press stops at once."""
    if isinstance(sys.stderr, io.TextIOWrapper):
        sys.stderr.reconfigure(encoding="utf-8")  # A log that goes to a file would be in the system's code page.
    logging.config.dictConfig(LOGGING)
    warn_of_settings(settings)
    listener, stops = _listen(settings), _stop_signals()
    channels: dict[int, Any] = {}
    server = create_server(create_app(settings), channels, sockets=[listener], **_options(settings))
    server.channel_class = _Channel
    host = f"[{settings.host}]" if ":" in settings.host else settings.host
    write_entry("info", f"Listening at: http://{host}:{server.effective_port} (waitress, one process)")
    while not stops:
        wasyncore.loop(timeout=0.5, map=channels, count=1)
        _drop_unread(server.active_channels.values(), settings.read_timeout)
    server.del_channel()
    listener.close()
    write_entry("info", "Stopping, once the requests in flight are answered.")
    deadline = time.monotonic() + settings.stop_seconds
    while len(stops) == 1 and time.monotonic() < deadline and any(map(_in_flight, server.active_channels.values())):
        wasyncore.loop(timeout=0.5, map=channels, count=1)


def _listen(settings: Settings) -> socket.socket:
    """waitress would bind with SO_REUSEADDR, which on Windows lets a second server share a port in silence."""
    family = socket.AF_INET6 if ":" in settings.host else socket.AF_INET
    try:
        return socket.create_server((settings.host, settings.port), family=family)
    except OSError as error:
        message = f"Cannot listen on {settings.host}, port {settings.port}: {error.strerror}. Change --host or --port."
        raise StartError(message) from None


def _stop_signals() -> list[int]:
    """A list that gains an item with each request to stop."""
    received: list[int] = []
    for number in signal.Signals:
        if number.name in ("SIGINT", "SIGTERM", "SIGBREAK"):
            signal.signal(number, lambda sent, _: received.append(sent))
    return received


def _options(settings: Settings) -> dict[str, Any]:
    return {
        "threads": THREADS,
        "connection_limit": 500,  # Windows' select() takes 512 sockets.
        "channel_timeout": int(settings.read_timeout),
        "cleanup_interval": 1,
        "channel_request_lookahead": 1,  # Only while it reads on does it see that a caller has gone.
        "max_request_header_size": settings.header_bytes + _REST_OF_HEAD_BYTES,
        "max_request_body_size": _MOST_BODY_BYTES,
        # Past these it would spool a design to disk.
        "inbuf_overflow": _MOST_BODY_BYTES,
        "outbuf_overflow": 2 * limits.BATCH_RESPONSE_BYTES,
        "clear_untrusted_proxy_headers": False,  # The application decides whom to trust.
    }


def _drop_unread(channels: Iterable[Any], seconds: float) -> None:
    """waitress closes a silent connection only once it can write to it, which is never if the caller does not read."""
    for channel in list(channels):
        if channel.total_outbufs_len and time.time() - channel.last_activity > seconds:
            channel.handle_close()


def _in_flight(channel: Any) -> bool:
    """Whether a request on this connection is being read, calculated or written."""
    return bool(channel.request or channel.requests or channel.total_outbufs_len)
