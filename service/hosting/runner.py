"""Runs the application under gunicorn."""

import gc
import os
import tempfile
from itertools import count
from typing import Any

from gunicorn.app.base import BaseApplication

from service.hosting.startup import THREADS, StartError, is_loopback, warn_if_exposed, warn_of_settings
from service.server.logs import LOGGING
from service.settings import Settings

__all__ = ["THREADS", "Server", "is_loopback", "serve", "warn_if_exposed"]


class Server(BaseApplication):  # type: ignore[misc]
    """gunicorn, configured from the settings alone."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        super().__init__()

    def load_config(self) -> None:
        settings = self.settings
        host = f"[{settings.host}]" if ":" in settings.host else settings.host
        options = {
            "bind": f"{host}:{settings.port}",
            "workers": settings.workers,
            "worker_class": "service.hosting.worker.Worker",
            "threads": THREADS,
            "preload_app": True,
            "timeout": int(settings.time_budget) + 40,
            "graceful_timeout": settings.stop_seconds,
            "limit_request_field_size": settings.header_bytes,
            # Longer than the idle time of the usual load balancers, so that they close a connection first.
            "keepalive": 75,
            "logger_class": "service.hosting.worker.ErrorLogger",
            "logconfig_dict": LOGGING,
            "control_socket_disable": True,
            "pre_fork": self._give_page,
        }
        for name, value in options.items():
            self.cfg.set(name, value)

    def load(self) -> Any:
        gc.disable()  # Loading makes many objects and little garbage.
        from service.app import create_app
        from service.server.metrics import METRICS

        app = create_app(self.settings)
        # During a reload the old workers and the new live side by side, and SIGTTIN adds more.
        self._counts = app.extensions[METRICS].share(2 * self.settings.workers + 32)
        gc.freeze()  # The collector then leaves the preloaded objects alone, and the workers go on sharing them.
        gc.enable()
        return app

    def _give_page(self, arbiter: Any, worker: Any) -> None:
        """Before a fork: the new worker counts on the first page that no living worker has."""
        taken = {each.page for each in arbiter.WORKERS.values()}
        worker.page = self._counts.page = next(page for page in count() if page not in taken)


def serve(settings: Settings) -> None:
    """Serve until told to stop. SIGTERM lets the requests in flight finish."""
    warn_of_settings(settings)
    # The settings hold this already. gunicorn would refuse every path outside it, a health check's too.
    os.environ.pop("SCRIPT_NAME", None)
    try:
        tempfile.TemporaryFile().close()  # As gunicorn makes one for each worker's heartbeat.
    except OSError:
        raise StartError(
            "The workers need a temporary folder that they can write to. Name one in TMPDIR, or give a read-only "
            "container --tmpfs /tmp."
        ) from None
    Server(settings).run()
