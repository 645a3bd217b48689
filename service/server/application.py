"""Flask, less the work that it would do again for every request."""

from typing import Any

from flask import Flask, Request
from werkzeug.routing import MapAdapter

_ADDRESS = (
    "REQUEST_METHOD",
    "wsgi.url_scheme",
    "HTTP_HOST",
    "SERVER_NAME",
    "SERVER_PORT",
    "SCRIPT_NAME",
    "PATH_INFO",
    "QUERY_STRING",
    "HTTP_CONNECTION",
    "HTTP_UPGRADE",
)
"""All that Werkzeug reads of a request to bind the routes to it."""
_MOST_ADDRESSES = 256


class Application(Flask):
    """It overrides only what Flask documents for overriding. Hooks, blueprints and error handlers work as ever."""

    def __init__(self, import_name: str, **options: Any) -> None:
        self._adapters: dict[tuple[str | None, ...], MapAdapter | None] = {}
        super().__init__(import_name, **options)

    def create_url_adapter(self, request: Request | None) -> MapAdapter | None:
        """Checking and parsing an address costs half as much as a load case's calculation, and callers repeat few."""
        if request is None or self.config["TRUSTED_HOSTS"] is not None:
            return super().create_url_adapter(request)
        address = tuple(map(request.environ.get, _ADDRESS))
        if (adapter := self._adapters.get(address)) is None:
            if len(self._adapters) >= _MOST_ADDRESSES:
                self._adapters.clear()
            adapter = self._adapters[address] = super().create_url_adapter(request)
        return adapter
