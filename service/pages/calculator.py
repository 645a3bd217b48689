"""The calculator page and its files."""

from pathlib import Path
from urllib.parse import quote

from flask import Blueprint, Response, request

from service.web.files import redirect_to, send_typed
from service.web.report.policy import style_source

blueprint = Blueprint("calculator", __name__)

_FILES = Path(__file__).parents[1] / "web" / "static"


def _send(name: str) -> Response:
    response = send_typed(_FILES, name)
    # A report that the page opens inherits this policy, so the report's style sheet is allowed too.
    response.headers["Content-Security-Policy"] = (
        f"default-src 'none'; script-src 'self'; style-src 'self' {style_source()}; img-src 'self' data:; "
        "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    )
    return response


@blueprint.get("/", strict_slashes=False)
def page() -> Response:
    if not request.environ.get("PATH_INFO"):  # A bare prefix, from which the page's relative links would miss.
        return redirect_to(f"./{quote(request.script_root.rpartition('/')[2])}/")
    return _send("index.html")


@blueprint.get("/static/<path:name>")
def static_file(name: str) -> Response:
    return _send(name)
