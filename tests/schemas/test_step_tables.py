"""A table of steps is written by column, and must read as the same steps written one by one."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from schemas.answer import write_steps
from schemas.units import DIMENSIONS, SYSTEM_NAMES, unit_system
from service.core.dimensions import Dimension
from service.core.steps import StepColumn, StepTable
from service.core.work import Work

VALUES = st.floats(-1e30, 1e30) | st.integers(-5000, 5000).map(lambda whole: whole / 1000)


def table_of(diameters):
    areas = [math.pi * each**2 / 4 for each in diameters]
    columns = [
        StepColumn("r", "Radius", "d / 2", ([each / 2 for each in diameters], Dimension.LENGTH)),
        StepColumn("A", "Area", "pi * d * d / 4", (areas, Dimension.AREA)),
    ]
    return StepTable([f"part {n}" for n in range(len(diameters))], {"d": (diameters, Dimension.LENGTH)}, columns)


@settings(derandomize=True, max_examples=150, deadline=None)
@given(st.lists(VALUES, min_size=24, max_size=40), st.sampled_from(SYSTEM_NAMES), st.sampled_from(sorted(DIMENSIONS)))
def test_many_quantities_are_written_as_each_one_is(values, system, dimension):
    units = unit_system(system)
    assert repr(units.quantities(values, dimension)) == repr([units.quantity(each, dimension) for each in values])


@pytest.mark.parametrize("system", SYSTEM_NAMES)
@pytest.mark.parametrize("count", [1, 60])
def test_a_table_is_written_as_its_steps_are(system, count):
    table, units = table_of([0.001 * (n + 1) for n in range(count)]), unit_system(system)
    assert write_steps([table], units) == write_steps(list(table), units)


def test_a_written_table_goes_item_by_item_with_short_decimals():
    written = write_steps([table_of([0.058] * 30)], unit_system("metric"))
    assert [step["name"] for step in written[:3]] == ["Radius of part 0", "Area of part 0", "Radius of part 1"]
    assert (written[0]["substitution"], written[0]["result"]) == ("(58 mm) / 2", {"value": 29, "unit": "mm"})


def test_the_list_of_steps_holds_tables_from_before_and_after_it_was_taken():
    work = Work()
    work.tabulate(table_of([0.02]))
    steps = work.steps
    work.note("n", "Count", "given", 1)
    work.tabulate(table_of([0.04]))
    assert [step.symbol for step in steps] == ["r", "A", "n", "r", "A"]
    assert [step.result[0] for step in steps if step.symbol == "r"] == [0.01, 0.02]


def test_silent_work_keeps_no_table():
    work = Work(show=False)
    work.tabulate(table_of([0.02]))
    assert work.steps == []
