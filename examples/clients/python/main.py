"""Calls a load case, two shaft checks and a report through the generated client, and reads a typed refusal."""

import sys

from shaftcalc_client import Client, models, types
from shaftcalc_client.api.load_cases import simply_supported_center_load_deflection
from shaftcalc_client.api.shafts import shaft_check, shaft_report


def millimetres(value: float) -> models.Length:
    return models.Length(value, models.LengthUnit.MM)


def check_request(load_position: float) -> models.ShaftCheckRequest:
    shaft = models.Shaft(
        material=models.Material(name="AISI 1045 CD"),
        segments=[models.Segment(length=millimetres(500), diameter=millimetres(25))],
        supports=[models.Support(position=millimetres(0)), models.Support(position=millimetres(500))],
        forces=[models.PointForce(position=millimetres(load_position), y=models.Force(-1, models.ForceUnit.KN))],
    )
    limits = models.DesignLimits(max_deflection=millimetres(0.5))
    return models.ShaftCheckRequest(shaft=shaft, limits=limits, theory=models.Theory.EULER_BERNOULLI, self_weight=False)


with Client(sys.argv[1]) as client:
    beam = simply_supported_center_load_deflection.sync(
        client=client,
        body=models.PointLoadDeflectionRequest(
            load=models.Force(1, models.ForceUnit.KN),
            length=millimetres(500),
            material=models.Material(name="steel"),
            section=models.Section(diameter=millimetres(25)),
        ),
    )
    assert isinstance(beam, models.PointLoadResponse), beam
    print(f"deflection {beam.results.deflection.value:.3f} {beam.results.deflection.unit}")

    verdict = shaft_check.sync(client=client, body=check_request(250))
    assert isinstance(verdict, models.ShaftCheckResponse), verdict
    print(f"{verdict.results.verdict} at utilization {verdict.results.utilization:.3f}")

    problem = shaft_check.sync(client=client, body=check_request(600))
    assert isinstance(problem, models.Problem), problem
    print(f"{problem.status} {problem.errors[0].code} at {problem.errors[0].pointer}")

    # Every option is left to the server, so the shaft's own weight counts.
    slender = models.Shaft(
        material=models.Material(name="steel"),
        segments=[models.Segment(length=millimetres(1500), diameter=millimetres(25))],
        supports=[models.Support(position=millimetres(0)), models.Support(position=millimetres(1500))],
        forces=[models.PointForce(position=millimetres(750), y=models.Force(-0.02, models.ForceUnit.KN))],
    )
    limits = models.DesignLimits(max_deflection=millimetres(0.5))
    plain = shaft_check.sync(client=client, body=models.ShaftCheckRequest(shaft=slender, limits=limits))
    assert isinstance(plain, models.ShaftCheckResponse), plain
    print(f"by default {len(plain.results.checks)} checks, utilization {plain.results.utilization:.9f}")

    report = shaft_report.sync(client=client, body=models.ShaftReportRequest(shaft=slender))
    assert isinstance(report, types.File), report
    print(f"report {report.payload.readline().decode().strip()}")
