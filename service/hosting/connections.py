"""Tells from its socket whether a caller has gone."""

import select
import socket
import time

_INTERVAL = 0.1
_INTERIM = b"HTTP/1.1 100 Continue\r\n\r\n"


class CallerWatch:
    """The test that `service.api.callers` asks for. It looks at the socket at most ten times a second.

    A caller that has only finished sending, as netcat does, looks like one that has closed. HTTP/1.1 lets a server
    send an interim response, which the first passes over, and to which the system of the second answers with a reset.
    """

    def __init__(self, connection: socket.socket, takes_interim: bool) -> None:
        self.is_read = False
        """Whether the application has all of the request, which it has once it asks."""
        self._connection, self._takes_interim = connection, takes_interim
        self._next_look = time.monotonic() + _INTERVAL
        self._is_probed = self._has_gone = False

    def __call__(self) -> bool:
        self.is_read = True
        if not self._has_gone and (now := time.monotonic()) >= self._next_look:
            self._next_look = now + _INTERVAL
            try:
                self._has_gone = self._look()
            except OSError:
                self._has_gone = True
        return self._has_gone

    def _look(self) -> bool:
        events = self._events()
        if events == select.POLLIN and not self._is_probed and not self._connection.recv(1, socket.MSG_PEEK):
            if not self._takes_interim:
                return True
            self._is_probed = True
            self._connection.sendall(_INTERIM)
            events = self._events()
        return bool(events & (select.POLLERR | select.POLLHUP))

    def _events(self) -> int:
        poller = select.poll()
        poller.register(self._connection, select.POLLIN)
        return sum(events for _, events in poller.poll(0))
