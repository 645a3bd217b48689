"""The OpenAPI document, and Swagger UI served from this host alone."""

from importlib.resources import files
from pathlib import Path
from urllib.parse import quote

from flask import Blueprint, Response, request

from service.api.bodies import json_response
from service.api.spec import openapi_document, openapi_yaml
from service.web.files import redirect_to, send_typed

blueprint = Blueprint("documentation", __name__)

_PAGE = Path(__file__).parents[1] / "web" / "docs"
_POLICY = "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'"


def _server_url() -> str:
    return quote(request.script_root) or "/"


@blueprint.get("/openapi.json")
def openapi_as_json() -> Response:
    return json_response(openapi_document() | {"servers": [{"url": _server_url()}]})


@blueprint.get("/openapi.yaml")
def openapi_as_yaml() -> Response:
    # The whole document is slow to write as YAML, so the one line is changed in its cached text.
    text = openapi_yaml().replace("\nservers:\n- url: /\n", f"\nservers:\n- url: {_server_url()}\n", 1)
    return Response(text, content_type="application/yaml; charset=utf-8")


@blueprint.get("/docs")
def page() -> Response:
    response = send_typed(_PAGE, "index.html")
    response.headers["Content-Security-Policy"] = _POLICY
    return response


@blueprint.get("/docs/")
def page_with_slash() -> Response:
    return redirect_to("../docs")


@blueprint.get("/docs/start.js")
def start_script() -> Response:
    return send_typed(_PAGE, "start.js")


@blueprint.get("/docs/assets/<any('swagger-ui.css', 'swagger-ui-bundle.js', 'favicon-32x32.png'):name>")
def asset(name: str) -> Response:
    return send_typed(str(files("flask_swagger_ui") / "dist"), name)
