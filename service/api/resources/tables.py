"""A table of designs in, and one calculation for each of its rows out."""

from typing import Any

from flask import Response, request

from schemas import limits
from schemas.complaints import shorten
from schemas.document import DocumentError, parse_document
from schemas.fields import Flag
from schemas.imports import typed_option
from schemas.tables import TableOptions, TableResponseSchema
from service.api.bodies import file_content, file_response, json_response, read_bytes
from service.api.forms import parse_form
from service.api.pipeline import load, new_deadline
from service.api.problems import ProblemError
from service.api.resource import Resource, json_content
from service.api.tables.running import Run, run_table
from service.api.tables.writing import CSV_TYPE, XLSX_TYPE, dialect_of, own_type, write_file, write_json
from service.api.turns import take_turn

blueprint = Resource("tables", tag="pipelines")

_OPTIONS = TableOptions()
_JSON_TYPE = "application/json"
_FORM_OVERHEAD = 2**16
_BINARY = {"type": "string", "format": "binary"}
_EXAMPLE = "part,load [N],length [mm],diameter [mm],material\nA-1,1000,500,25,steel\nA-2,1500,750,30,steel\n"
_DOCUMENTATION: dict[str, Any] = {
    "parameters": [
        {"name": name, "in": "query", "required": field.required, "description": field.metadata["description"]}
        | {"schema": {"$ref": "#/components/schemas/OutputUnits"} if name == "output_units" else field.openapi()}
        | ({"example": "/v1/load-cases/simply-supported-center-load/deflection"} if field.required else {})
        for name, field in dict[str, Any](_OPTIONS.fields).items()
    ],
    # One content type, because generators make a union of several.
    "requestBody": {
        "required": True,
        "content": {
            "multipart/form-data": {
                "schema": {
                    "type": "object",
                    "required": ["file"],
                    "properties": {
                        "file": _BINARY | {"description": "The table, as CSV or XLSX."},
                        "base": {"type": "string", "description": "The JSON of a request that each row changes."},
                    },
                },
                "example": {"file": _EXAMPLE},
            }
        },
    },
}


@blueprint.operation(
    "POST",
    "/v1/tables",
    "runTable",
    "Calculate each row of a table",
    json_content(TableResponseSchema) | {media_type: {"schema": _BINARY} for media_type in (CSV_TYPE, XLSX_TYPE)},
    **_DOCUMENTATION,
)
def answer_table() -> Response:
    """A heading is a field's path, or its last part, with the unit in brackets: `section.diameter [mm]`.

    Each row has its own status, so one bad row spoils no other. With `Accept` set to CSV or XLSX, the answer is the
    same table with its results. The server also takes the file as the whole body, such as `text/csv`.
    """
    wanted = request.accept_mimetypes.best_match((_JSON_TYPE, CSV_TYPE, XLSX_TYPE), _JSON_TYPE)
    run = _run(keep_bodies=wanted == _JSON_TYPE)
    response = json_response(write_json(run)) if wanted == _JSON_TYPE else _as_file(run, wanted)
    response.vary.add("Accept")
    return response


@blueprint.operation(
    "POST",
    "/v1/tables/file",
    "runTableToFile",
    "Calculate each row of a table, and get the table back",
    file_content(CSV_TYPE) | file_content(XLSX_TYPE),
    **_DOCUMENTATION,
)
def answer_table_as_file() -> Response:
    """As /v1/tables, for a generated client, which reads one kind of answer from each operation.

    The answer is the table with its results, in the format that was sent unless `Accept` asks for the other.
    """
    run = _run(keep_bodies=False)
    offered = (own_type(run), CSV_TYPE, XLSX_TYPE)
    response = _as_file(run, request.accept_mimetypes.best_match(offered, offered[0]))
    response.vary.add("Accept")
    return response


def _as_file(run: Run, media_type: str) -> Response:
    name = "results.csv" if media_type == CSV_TYPE else "results.xlsx"
    headers = {"Content-Disposition": f'attachment; filename="{name}"'}
    response = file_response(write_file(run, media_type), media_type, headers)
    if response.mimetype == CSV_TYPE:
        encoding = dialect_of(run).encoding.replace("cp125", "windows-125").replace("-le", "le").replace("-be", "be")
        response.content_type = f"{CSV_TYPE}; charset={encoding}"
    return response


def _run(keep_bodies: bool) -> Run:
    parts = _read_parts()
    take_turn()
    deadline = new_deadline()
    file, base = parts.pop("file"), parts.pop("base", b"")
    if len(base) > limits.BODY_BYTES:
        raise ProblemError.single(413, "too_large", f"The base is over {limits.BODY_BYTES} bytes. Send less.", "/base")
    texts = {name: text for name, part in parts.items() if (text := part.decode(errors="replace"))}
    options = {
        name: typed_option(text) if isinstance(_OPTIONS.fields.get(name), Flag) else text
        for name, text in texts.items()
    }
    # Clients declare UTF-8 or Latin-1 whatever they send, and both are tried anyway.
    if not (charset := request.mimetype_params.get("charset", "utf").lower()).startswith(("utf", "us-", "iso-8859-1")):
        options.setdefault("encoding", charset)
    try:
        document = parse_document(base) if base else None
    except DocumentError as error:
        raise ProblemError.single(400, error.code, str(error), "/base", line=error.line, column=error.column) from None
    return run_table(file, load(_OPTIONS, options)[0], document, keep_bodies=keep_bodies, deadline=deadline)


def _read_parts() -> dict[str, bytes]:
    """The file, the base and the options, by name. A file's type is not trusted: Windows calls a CSV file Excel's."""
    if request.mimetype == "multipart/form-data":
        sent = parse_form(read_bytes(limits.TABLE_FILE_BYTES + limits.BODY_BYTES + _FORM_OVERHEAD))
    elif request.mimetype.endswith(("json", "urlencoded")) or request.mimetype.startswith(("image/", "multipart/")):
        detail = (
            f"The content type is '{shorten(request.mimetype)}'. Send the file as the body with 'Content-Type: "
            "text/csv' or 'application/octet-stream', or as the part 'file' of a multipart form."
        )
        raise ProblemError.single(415, "unsupported_media_type", detail)
    else:
        sent = [("file", read_bytes(limits.TABLE_FILE_BYTES))]
    parts: dict[str, bytes] = {}
    for name, part in (*sent, *((name, text.encode()) for name, text in request.args.items(multi=True))):
        if name in parts and name != "outputs":
            raise ProblemError.single(400, "duplicate_key", f"'{shorten(name)}' is given twice. Give it once.")
        parts[name] = parts[name] + b"," + part if name in parts else part
    if "file" not in parts:
        raise ProblemError.single(422, "required", "Send the table in the form's part named 'file'.", "/file")
    return parts
