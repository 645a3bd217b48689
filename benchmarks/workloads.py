"""The benchmark shafts as calls to the core and as request documents."""

import io
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from openpyxl import Workbook

from benchmarks import models
from benchmarks.models import Job
from service.api.examples import quantity
from service.core.deflection import analyse_deflection
from service.core.dynamics.bearings.stability import stability
from service.core.dynamics.campbell import campbell
from service.core.dynamics.critical_speeds import critical_speeds
from service.core.dynamics.excitation import Excitation, Unbalance
from service.core.dynamics.speed_range import SpeedRange
from service.core.dynamics.unbalance import unbalance_response
from service.core.materials import Material
from service.core.shaft.model import Disk, PointLoad, Segment, Shaft, Support
from service.core.work import Work

LOAD_CASE = "/v1/load-cases/simply-supported-center-load/deflection"
BEAM = {"load": "1 kN", "length": "500 mm", "material": {"name": "steel"}, "section": {"diameter": "25 mm"}}
TABLE, ROSS_IMPORT = f"/v1/tables?path={LOAD_CASE}", "/v1/imports/ross"
UPLOAD, PDF = {"Content-Type": "application/octet-stream"}, {"Accept": "application/pdf"}
_BARE = {"show_work": False, "diagrams": False}


def batch_of(count: int) -> dict[str, Any]:
    """Load cases that all differ."""
    items = [{"id": str(n), "path": LOAD_CASE, "body": BEAM | {"load": f"{500 + n} N"}} for n in range(count)]
    return {"requests": items, "show_work": False}


def table_of(count: int) -> bytes:
    """The same as CSV."""
    rows = (f"R-{n},{500 + n},500,25,steel\n" for n in range(count))
    return ("part,load [N],length [mm],diameter [mm],material\n" + "".join(rows)).encode()


def workbook_of(count: int) -> bytes:
    """The same as XLSX."""
    lines = table_of(count).decode().splitlines()
    return as_workbook([int(cell) if cell.isdigit() else cell for cell in line.split(",")] for line in lines)


def as_workbook(rows: Iterable[list[Any]]) -> bytes:
    book, file = Workbook(write_only=True), io.BytesIO()
    sheet = book.create_sheet()
    for row in rows:
        sheet.append(row)
    book.save(file)
    return file.getvalue()


def spectrum_of(count: int) -> dict[str, Any]:
    """A bearing under this many loads."""
    steps = [{"share": 1, "radial": f"{2000 + n} N", "axial": "500 N", "speed": "900 rpm"} for n in range(count)]
    return {"bearing": {"designation": "6208"}, "spectrum": steps}


def ross_file(count: int) -> bytes:
    """A rotor as ROSS saves it, of this many shaft elements with a disk on each."""
    steel = 'material = { name = "Steel", rho = 7810.0, E = 211e9, G_s = 81.2e9 }'
    tables = [f'["BearingElement_{n}"]\nn = {n}\nkxx = [2e6]\ncxx = [800.0]' for n in (0, count)]
    for n, diameter in enumerate(models.diameters(count)):
        tables.append(f'["ShaftElement_{n}"]\nn = {n}\nL = 0.01\nodl = {diameter:.4f}\n{steel}')
        tables.append(f'["DiskElement_{n}"]\nn = {n}\nm = 2.0\nId = 0.01\nIp = 0.019')
    return "\n".join(tables).encode()


def _damping(job: Job) -> float:
    return models.BEARING_DAMPING if job.kind == "unbalance-response" else 0.0


def _coefficients() -> dict[str, float]:
    """ROSS's x is our -z."""
    axes = {"y": ("yy", 1), "z": ("xx", 1), "yz": ("yx", -1), "zy": ("xy", -1)}
    return {
        f"{kind}_{ours}": sign * models.CROSS_COUPLED[letter + theirs]
        for kind, letter in (("stiffness", "k"), ("damping", "c"))
        for ours, (theirs, sign) in axes.items()
    }


def call_core(job: Job) -> Any:
    """Build the model and solve it. Like the peers' calls, it records no steps."""
    material, work = Material(models.MODULUS, models.POISSON_RATIO, models.DENSITY), Work(show=False)
    segments = tuple(Segment(models.LENGTH / job.segments, size) for size in models.diameters(job.segments))
    if job.kind == "deflection":
        forces = tuple(PointLoad(position, y=force) for position, force in models.BEAM_LOADS)
        shaft = Shaft(segments, tuple(map(Support, models.BEAM_SUPPORTS)), material, forces=forces)
        return analyse_deflection(shaft, work, theory="euler-bernoulli", self_weight=False, diagrams=not job.bare)
    bearings = tuple(Support(x, stiffness=models.BEARING_STIFFNESS, damping=_damping(job)) for x in (0, models.LENGTH))
    if job.cross_coupled:
        bearings = tuple(Support(x, **_coefficients()) for x in (0, models.LENGTH))
    shaft = Shaft(segments, bearings, material, disks=tuple(Disk(*disk) for disk in models.DISKS))
    if job.kind == "critical-speeds":
        return critical_speeds(shaft, "timoshenko", 3, work, [])
    if job.kind == "stability":
        return stability(replace(shaft, operating_speed=models.HIGHEST_SPEED), "timoshenko", 6, work)
    speeds = SpeedRange(models.LOWEST_SPEED, models.HIGHEST_SPEED, job.speeds)
    if job.kind == "campbell":
        return campbell(shaft, "timoshenko", speeds, 3, work)
    excitation = Excitation((Unbalance(*models.UNBALANCE),), None, None)
    return unbalance_response(shaft, "timoshenko", speeds, excitation, [models.UNBALANCE[0]], work)


def _metres(value: float) -> dict[str, Any]:
    return quantity(value, "m")


def document(job: Job) -> dict[str, Any]:
    """The same job as a request to /v1/shafts/{kind}, with steps and diagrams unless it is bare."""
    length = _metres(models.LENGTH / job.segments)
    shaft: dict[str, Any] = {
        "material": {"modulus": quantity(models.MODULUS, "Pa"), "density": quantity(models.DENSITY, "kg/m^3")},
        "segments": [{"length": length, "diameter": _metres(size)} for size in models.diameters(job.segments)],
    }
    if job.kind == "deflection":
        shaft["supports"] = [{"position": _metres(x)} for x in models.BEAM_SUPPORTS]
        shaft["forces"] = [{"position": _metres(x), "y": quantity(force, "N")} for x, force in models.BEAM_LOADS]
        return {"shaft": shaft, "theory": "euler-bernoulli", "self_weight": False} | (_BARE if job.bare else {})
    bearing = {"stiffness": quantity(models.BEARING_STIFFNESS, "N/m"), "damping": quantity(_damping(job), "N*s/m")}
    if job.cross_coupled:
        units = {"s": "N/m", "d": "N*s/m"}
        bearing = {name: quantity(value, units[name[0]]) for name, value in _coefficients().items()}
    if job.kind == "stability":
        shaft["operating_speed"] = quantity(models.HIGHEST_SPEED, "rad/s")
    shaft["supports"] = [{"position": _metres(x)} | bearing for x in (0, models.LENGTH)]
    shaft["disks"] = [
        {"position": _metres(x), "mass": quantity(mass, "kg")}
        | {"polar_inertia": quantity(polar, "kg*m^2"), "diametral_inertia": quantity(diametral, "kg*m^2")}
        for x, mass, polar, diametral in models.DISKS
    ]
    request: dict[str, Any] = {"shaft": shaft}
    if job.kind == "critical-speed-map":
        request["stiffnesses"] = {"start": quantity(1e5, "N/m"), "end": quantity(1e10, "N/m"), "count": job.speeds}
    elif job.speeds:
        ends = {"start": quantity(models.LOWEST_SPEED, "rad/s"), "end": quantity(models.HIGHEST_SPEED, "rad/s")}
        request["speeds"] = ends | {"count": job.speeds}
    if job.kind == "unbalance-response":
        position, amount = _metres(models.UNBALANCE[0]), quantity(models.UNBALANCE[1], "kg*m")
        request |= {"unbalances": [{"position": position, "amount": amount}], "stations": [position]}
    return request
