"""Items as people call them."""

import pytest

from service.web.names import ItemNames

REQUEST = {
    "shaft": {
        "supports": [{"name": "supports[1] (a) Gear 0"}, {}],
        "gears": [{"name": "idler"}, {"name": "idler"}],
        "disks": [{"name": "fan"}],
        "notches": [{}],
    },
    "limits": {"slopes": [{}]},
    "stations": ["1 mm"],
}
NAMES = ItemNames(REQUEST)
MENTIONS = {
    "Slope at supports[1]: utilization": "Slope at Bearing 1: utilization",
    "Slope at supports[0] (supports[1] (a) Gear 0)": "Slope at Bearing “supports[1] (a) Gear 0”",
    "Gear 1 (idler) has no mass, nor gears[0] (idler).": "Gear 1 “idler” has no mass, nor Gear 0 “idler”.",
    "Support 1 (a pin) is rigid.": "Bearing 1 (a pin) is rigid.",
    "Critical speed of disk 0 alone": "Critical speed of Disk “fan” alone",
    "Slope at slopes[0]": "Slope at Point 0",
    "A steel disk 0.5 in wide, or a disk 0 mm wide.": "A steel disk 0.5 in wide, or a disk 0 mm wide.",
    "There is no segment 7.": "There is no segment 7.",
}


@pytest.mark.parametrize(("text", "read"), MENTIONS.items())
def test_an_item_goes_by_its_name_or_number_and_other_words_stay(text, read):
    assert NAMES.translate(text) == read


@pytest.mark.parametrize(
    ("pointer", "read"),
    [
        ("/shaft/disks/0/mass", "Disk “fan”, mass"),
        ("/shaft/notches/0", "Notch 0"),
        ("/stations/0", "Station 0"),
        ("", ""),
    ],
)
def test_a_pointer_reads_as_words(pointer, read):
    assert NAMES.field(pointer) == read
