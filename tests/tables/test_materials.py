"""A row that names a material is calculated as that material."""

import pytest

from tests.tables.samples import answer
from tests.web.shafts import bar

CHECK = "/v1/shafts/check"
TYPED = {"name": "42CrMo4", "yield_strength": "900 MPa", "tensile_strength": "1100 MPa", "temperature": "150 degC"}
BASE = bar({"material": TYPED}, fatigue={"endurance_limit": "400 MPa"})


@pytest.mark.parametrize("heading", ["material", "material.name", "shaft.material.name"])
def test_another_material_keeps_only_the_bases_temperature(client, api, heading):
    (row,) = answer(client, f"{heading},diameter [mm]\nS235,30\n", BASE, path=CHECK)["responses"]
    meant = bar({"material": {"name": "S235", "temperature": "150 degC"}})
    assert row["body"]["results"]["checks"] == api.results(CHECK, meant)["checks"]


def test_the_bases_own_name_keeps_its_strengths(client, api):
    (row,) = answer(client, "material.name,diameter [mm]\n42CrMo4,30\n", BASE, path=CHECK)["responses"]
    assert row["body"]["results"]["checks"] == api.results(CHECK, BASE)["checks"]


def test_a_rows_own_properties_stand_whatever_the_order_of_the_columns(client, api):
    table = "endurance_limit [MPa],shaft.material.yield_strength [MPa],shaft.material.name\n90,200,S235\n"
    (row,) = answer(client, table, BASE, path=CHECK)["responses"]
    material = {"name": "S235", "temperature": "150 degC", "yield_strength": "200 MPa"}
    meant = bar({"material": material}, fatigue={"endurance_limit": "90 MPa"})
    assert row["body"]["results"]["checks"] == api.results(CHECK, meant)["checks"]


@pytest.mark.parametrize(("designation", "rating"), [("6208", 29_100), ("6308", 99_000)])
def test_another_bearing_drops_the_bases_ratings(client, designation, rating):
    """The catalogue has 29.1 kN for a 6208."""
    base = {"bearing": {"designation": "6308", "dynamic_rating": "99 kN"}, "radial": "1 kN", "speed": "100 rpm"}
    (row,) = answer(client, f"bearing.designation\n{designation}\n", base, path="/v1/bearings/life")["responses"]
    assert row["body"]["results"]["dynamic_rating"]["value"] == pytest.approx(rating)
