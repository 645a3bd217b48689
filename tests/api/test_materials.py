"""The material library, as requests and the listing see it."""

import math

import pytest

from service.core.materials.library import LIBRARY, make_material, name_fault
from service.core.materials.size_effect import remaining_factor, size_factor
from service.core.work import Work
from tests.support.quantities import si
from tests.support.shafts import bar

PATH = "/v1/load-cases/cantilever-end-load/deflection"


def answer(api, material, diameter="25 mm"):
    return api.answer(PATH, {"load": "1 N", "length": "3 m", "material": material, "section": {"diameter": diameter}})


def yield_strength(reply):
    results = reply["results"]
    return results["yield_factor"] * si(results["max_bending_stress"]) / 1e6 if "yield_factor" in results else None


@pytest.mark.parametrize(
    ("name", "modulus", "strength"),
    [
        ("AISI 1045 CD", 200, 530),
        ("sae 1045-cd", 200, 530),
        ("42CrMo4", 210, 750),
        ("42CRMO4+QT", 210, 750),
        ("6061-t6", 68.9, 255),
        ("AISI 1045 CD steel", 200, 530),
        ("Aluminum 6061 T651", 68.9, 255),
        ("304 stainless steel", 193, 207),
        ("1.0503", 210, None),
        ("Steel", 200, None),
        ("AISI 4140", 205, None),
        ("aluminium", 68.9, None),
        ("ALUMINUM", 68.9, None),
        ("titanium", 113.8, None),
        ("S355J2", 210, 345),
        ("1.6582", 210, 800),
        ("EN8", 210, 280),
        ("316L stainless steel", 193, 170),
        ("C36000 brass", 96.5, 172),
        ("E335", 210, None),
    ],
)
def test_usual_names(api, name, modulus, strength):
    reply = answer(api, {"name": name})
    assert reply["results"]["modulus"] == {"value": modulus, "unit": "GPa"}
    assert yield_strength(reply) == pytest.approx(strength)


def test_every_name_and_alias_picks_its_own_entry():
    for entry in LIBRARY:
        for name in (entry.material.name, *entry.aliases):
            assert make_material(name) is entry.material


@pytest.mark.parametrize(
    ("name", "diameter", "strength"),
    [("42CrMo4", 16, 900), ("42CrMo4", 40, 750), ("42CrMo4", 41, 650), ("42CrMo4", 251, None),
     ("C45 +QT 16-40 mm", 40, 430), ("C45 +QT 16-40 mm", 60, None)],
)  # fmt: skip
def test_a_heat_treated_bar_has_the_strength_of_its_size(api, name, diameter, strength):
    reply = answer(api, {"name": name}, f"{diameter} mm")
    assert yield_strength(reply) == pytest.approx(strength)
    assert ("strength_unknown_for_size" in [warning["code"] for warning in reply["warnings"]]) == (strength is None)


@pytest.mark.parametrize("name", ["AISI 1045 CD", "42CrMo4", "steel"])
def test_given_properties_override_the_library(api, name):
    reply = answer(api, {"name": name, "modulus": "190 GPa", "yield_strength": "400 MPa"})
    assert (si(reply["results"]["modulus"]), yield_strength(reply)) == pytest.approx((190e9, 400))


def test_a_library_strength_that_contradicts_a_given_one_is_dropped():
    assert make_material("AISI 1045 CD", tensile_strength=400e6).yield_strength is None
    assert make_material("AISI 1045 CD", yield_strength=700e6).tensile_strength is None
    assert make_material("AISI 1045 CD", yield_strength=600e6).tensile_strength == 630e6


def test_a_misspelt_name_gets_the_nearest_beside_other_faults(api):
    faults = api.faults(PATH, {"material": {"name": "42CrMo5"}})
    assert "42CrMo4" in faults["/material/name"]["detail"]
    assert "/length" in faults


def test_the_listing_gives_condition_source_and_basis(api):
    materials = api.get("/v1/materials?output_units=si")["materials"]
    assert len(materials) == len(LIBRARY)
    for material in materials:
        has_strengths = "yield_strength" in material or "strength_by_size" in material
        assert (material.get("strength_basis") in ("minimum", "typical")) == has_strengths
        assert ("yield_strength" in material["sources"]) == has_strengths
        assert material["condition"].startswith("any") != has_strengths
        assert material["modulus"]["unit"] == "Pa"


@pytest.mark.parametrize(
    ("name", "suggested"),
    [("St52-3", "S355"), ("1.4404 stainless", "316L annealed bar"), ("42CrMo", "SCM440 Q&T"), ("duplex", "2205 duplex"),
     ("brass", "C36000 brass H02"), ("ductile iron", "ductile iron 65-45-12")],
)  # fmt: skip
def test_a_similar_grade_is_suggested_and_not_taken(api, name, suggested):
    assert f"'{suggested}'" in api.faults(PATH, {"material": {"name": name}})["/material/name"]["detail"]


def test_no_similar_grade_picks_the_entry_that_lists_it():
    for entry in LIBRARY:
        for name in entry.similar:
            assert name_fault(name) or make_material(name) is not entry.material


def test_every_strength_has_its_size_and_only_steel_a_group():
    for entry in LIBRARY:
        material = entry.material.sized(0.01, "", Work())
        assert bool(material.holds_to("yield_strength")) == bool(material.yield_strength)
        assert not material.steel_group or (material.family == "steel" and "drawn" not in material.condition)


@pytest.mark.parametrize("name", ["C36000", "ductile iron 80-55-06", "Monel K-500"])
def test_no_other_metal_is_rated_as_steel(api, name):
    body = {"diameter": "20 mm", "moment_alternating": "10 N*m", "material": {"name": name}}
    assert list(api.faults("/v1/sections/fatigue", body)) == ["/fatigue/endurance_limit"]
    body["material"]["steel_group"] = "structural"
    assert list(api.faults("/v1/sections/fatigue", body)) == ["/material/steel_group"]


@pytest.mark.parametrize(
    ("group", "tensile", "yielding"),
    [("structural", 1, 1 - 0.26 * math.log10(100 / 32)), ("case-hardening", *[1 - 0.41 * math.log10(6.25)] * 2),
     ("case-hardening-crnimo", *[1 - 0.26 * math.log10(6.25)] * 2), ("nitriding", 1, 1)],
)  # fmt: skip
def test_k1_at_100_mm(group, tensile, yielding):
    found = [size_factor(group, name, 0.1) for name in ("tensile_strength", "yield_strength")]
    assert found == pytest.approx([tensile, yielding])


def test_k1_is_left_only_for_what_a_row_by_size_does_not_cover():
    mixed = make_material("42CrMo4", yield_strength=700e6).sized(0.05, "", Work())
    assert remaining_factor(mixed, "tensile_strength", 0.05) == 1
    assert remaining_factor(mixed, "yield_strength", 0.05) == pytest.approx(0.832, abs=5e-4)  # DIN 743 Beiblatt 1
    thick = make_material("E335").sized(0.08, "", Work(), beyond=True)
    assert thick.yield_strength == 335e6
    assert remaining_factor(thick, "yield_strength", 0.08) == pytest.approx(0.897, abs=5e-4)  # Likewise


def test_a_grade_without_quotes_is_told_to_get_them(client):
    body = {"load": "1 N", "length": "3 m", "material": 4140, "section": {"diameter": "25 mm"}}
    (fault,) = client.post(PATH, json=body).json["errors"]
    assert (fault["pointer"], fault["code"]) == ("/material", "invalid_type")
    assert 'quotes: "4140"' in fault["detail"]


def test_a_steel_with_no_condition_is_told_to_name_one(api):
    def detail(material):
        faults = api.faults("/v1/shafts/strength", bar(material=material))
        return faults["/shaft/material/yield_strength"]["detail"]

    assert "'C45 +N'" in detail({"name": "C45"})
    assert "'C45 +N'" not in detail({"modulus": "70 GPa"})
