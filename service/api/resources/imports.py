"""A CAD file or a saved rotor in, the parts of a shaft out."""

from typing import Any

from flask import Response, request

from schemas import limits
from schemas.answer import CalculationRequest, response_schema
from schemas.complaints import shorten
from schemas.document import DocumentError
from schemas.imports import StepImportOptions, StepImportResultsSchema, typed_option
from schemas.ross import RossImportResultsSchema
from schemas.shaft import ShaftSchema
from schemas.units import UnitSystem
from service.api.bodies import json_response, read_bytes
from service.api.forms import parse_form
from service.api.pipeline import Body, load, new_deadline, perform, write_answer
from service.api.problems import ProblemError, busy
from service.api.resource import Resource, json_content
from service.api.turns import take_turn
from service.cad.importer import import_step
from service.cad.process import BusyError
from service.cad.sample import ROUND_BAR
from service.core.work import Work
from service.ross.document import MAX_BYTES, parse_rotor
from service.ross.importer import ImportedRotor, import_ross
from service.ross.sample import ONE_DISK

blueprint = Resource("imports", tag="pipelines")

_OPTIONS, _RESULTS = StepImportOptions(), StepImportResultsSchema()
_RAW_TYPES = frozenset(
    {"", "text/plain", "model/step", "model/step+zip"}
    | {f"application/{name}" for name in ("octet-stream", "step", "x-step", "p21", "zip", "gzip")}
)
_ROSS_OPTIONS, _ROSS_RESULTS, _SHAFT = CalculationRequest(), RossImportResultsSchema(), ShaftSchema()
_ROSS_TYPES = frozenset(
    {"", "text/plain", "text/toml", "text/x-toml"}
    | {f"application/{name}" for name in ("octet-stream", "toml", "x-toml", "json")}
)
_FORM_OVERHEAD = 2**16
_Fields = list[tuple[str, str]]


def _parameter(name: str, schema: dict[str, Any]) -> dict[str, Any]:
    return {"name": name, "in": "query", "description": _OPTIONS.fields[name].metadata["description"], "schema": schema}


@blueprint.operation(
    "POST",
    "/v1/imports/step",
    "importStep",
    "Read a shaft from a STEP file",
    json_content(response_schema(StepImportResultsSchema)),
    parameters=[
        _parameter("output_units", {"$ref": "#/components/schemas/OutputUnits"}),
        _parameter("solid", {"type": "integer", "format": "int32", "minimum": 0, "maximum": 1_000_000}),
        _parameter("reverse", {"type": "boolean"}),
        _parameter("show_work", {"type": "boolean"}),
    ],
    # One content type, because generators make a union of several.
    requestBody={
        "required": True,
        "content": {
            "application/octet-stream": {"schema": {"type": "string", "format": "binary"}, "example": ROUND_BAR}
        },
    },
)
def import_step_file() -> Response:
    """Finds the axis of a turned solid, and gives `segments` and `notches` that post straight into a `shaft`.

    The body is the file, up to 20 MB, plain or zipped. The server also takes it as `model/step`, or as the part `file`
    of a multipart form. Each feature that was simplified gets a warning. An installation without the `cad` extra
    answers 501.
    """
    upload, fields = _read_upload(_RAW_TYPES, limits.STEP_FILE_BYTES, "STEP file")

    def task(options: Body, work: Work, units: UnitSystem) -> dict[str, Any]:
        shaft = import_step(upload, work, options.get("solid"), options["reverse"])
        return write_answer(_RESULTS.write(shaft, units), work, units)

    try:
        return json_response(perform(_OPTIONS, _options(fields), new_deadline(), task))
    except BusyError as error:
        raise busy(str(error), "import_busy") from None


@blueprint.operation(
    "POST",
    "/v1/imports/ross",
    "importRoss",
    "Read a shaft from a rotor saved by ROSS",
    json_content(response_schema(RossImportResultsSchema)),
    parameters=[
        _parameter("output_units", {"$ref": "#/components/schemas/OutputUnits"}),
        _parameter("show_work", {"type": "boolean"}),
    ],
    requestBody={
        "required": True,
        "content": {
            "application/octet-stream": {"schema": {"type": "string", "format": "binary"}, "example": ONE_DISK}
        },
    },
)
def import_ross_file() -> Response:
    """Gives a `shaft` that posts straight to any other endpoint, with its disks, bearings, seals and pedestals.

    The body is the TOML or JSON file, up to 2 MB. The server also takes it under its own content type, or as the part
    `file` of a multipart form. What cannot be carried over is refused or warned of, with a pointer into the file.
    """
    upload, fields = _read_upload(_ROSS_TYPES, MAX_BYTES, "saved rotor")
    take_turn()

    def task(options: Body, work: Work, units: UnitSystem) -> dict[str, Any]:
        rotor = import_ross(parse_rotor(upload), work)
        results = _ROSS_RESULTS.write(rotor, units)
        _check_postable(results["shaft"], rotor, work)
        return write_answer(results, work, units)

    try:
        return json_response(perform(_ROSS_OPTIONS, _options(fields), new_deadline(), task))
    except DocumentError as error:
        raise ProblemError.single(400, error.code, str(error), line=error.line, column=error.column) from None


def _check_postable(shaft: dict[str, Any], rotor: ImportedRotor, work: Work) -> None:
    """Hold the shaft to the ranges of a request, and point what is wrong with it into the file."""
    try:
        _, unusual = load(_SHAFT, shaft | {"supports": shaft["supports"] or [{"position": "0 m"}]})
    except ProblemError as error:
        faults = (
            fault | {"pointer": rotor.source(fault["pointer"]), "detail": f"As {fault['pointer']}: {fault['detail']}"}
            for fault in error.faults
        )
        raise ProblemError(422, faults) from None
    for source, (pointer, message) in {rotor.source(each[0]): each for each in unusual}.items():
        work.warn("unusual_value", source, "As {field}: {message}", field=pointer, message=message)


def _options(fields: _Fields) -> dict[str, Any]:
    options: dict[str, Any] = {}
    for name, text in (*request.args.items(multi=True), *fields):
        if name in options:
            raise ProblemError.single(400, "duplicate_key", f"'{shorten(name)}' is given twice. Give it once.")
        options[name] = typed_option(text)
    return options


def _read_upload(raw_types: frozenset[str], most: int, what: str) -> tuple[bytes, _Fields]:
    """The file, and the other fields of a form."""
    if request.mimetype in raw_types:
        return read_bytes(most), []
    if request.mimetype != "multipart/form-data":
        detail = (
            f"The content type is '{shorten(request.mimetype)}'. Send the file as the body with 'Content-Type: "
            "application/octet-stream', or as the part 'file' of a multipart form."
        )
        raise ProblemError.single(415, "unsupported_media_type", detail)
    parts = parse_form(read_bytes(most + _FORM_OVERHEAD))
    files = [content for name, content in parts if name == "file"]
    if len(files) != 1:
        raise ProblemError.single(422, "required", f"Send one {what}, in the form's part named 'file'.", "/file")
    if len(files[0]) > most:
        raise ProblemError.single(413, "too_large", f"The file is over {most} bytes.")
    return files[0], [(name, content.decode(errors="replace")) for name, content in parts if name != "file"]
