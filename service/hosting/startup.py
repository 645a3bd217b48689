"""What both servers need as they start."""

import ipaddress

from service.server.logs import write_entry
from service.settings import Settings, misspelt_variables

THREADS = 64
"""Requests that one worker can have in hand, whether they are calculating or not."""


class StartError(Exception):
    """The server cannot start here. The message says what to change."""


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


def warn_if_exposed(settings: Settings) -> None:
    if not settings.api_keys and not is_loopback(settings.host):
        write_entry(
            "warning", f"Listening on {settings.host} with no SHAFTCALC_API_KEYS: anyone who reaches it may call."
        )


def warn_of_settings(settings: Settings) -> None:
    warn_if_exposed(settings)
    for variable, meant in misspelt_variables().items():
        write_entry("warning", f"{variable} is not a setting of the server. Did you mean {meant}?")
