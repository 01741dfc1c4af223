from collections import Counter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nsr_xl.catalog.sections import all_sections, family_sections, find_section
from nsr_xl.catalog.sections.designation import designation_of
from nsr_xl.catalog.sections.tables import TABLES, rows
from nsr_xl.quantities.errors import UNKNOWN_NAME, InputError

SPELLINGS = {
    "W8X10": ["w 8 x 10", "W8×10", "W200X15", "IR 203 x 15", "IR 203x15.0 kg/m", "IR-203x15,0"],
    "W12X22": ["IR 305 x 32.9", "IR 305 mm x 32.7 kg/m", 'IR 12" x 22 lb/ft', "W310X32.7"],
    "W6X8.5": ["W6x8,5", "W\u00a06 * 8.50", "IR 152x12.7"],
    "W24X103": ["IR 610x153.3"],
    "W24X104": ["IR 610x154.8"],
    "S6X12.5": ["IE 152x18.6"],
    "C3X4.1": ["CE 76x6.10"],
    "WT4X5": ["TR 102x7.5"],
    "L4X4X1/4": ['LI 4" x 1/4"', "LI 4” x ¼”", "LI 102 x 6", "L102X102X6.4", "L 4x4x0.25 pulg"],
    "L3-1/2X3X3/8": ["L3 1/2 x 3 x 3/8", "L3½×3×⅜", "L3.5X3X.375", "LD 89x76x10"],
    "2L4X4X1/4X3/8": ["2 L 4x4x1/4x3/8", "2L102X102X6.4X9"],
    "2L6X4X1/2LLBB": ["2l6x4x1/2 llbb"],
    "HSS4X4X1/4": ["OR 102x6.4", "OR 102x102x6.35", 'OR 4"x1/4"', "HSS101.6X101.6X6.4"],
    "HSS6X4X1/4": ["OR 152x102x6.4", "HSS6X4X.250"],
    "HSS34X10X1": ["HSS863.6X254X25.4"],
    "HSS6.625X0.250": ["HSS6.625X.25", "OC 168x6.35", "HSS168.3X6.4"],
    "Pipe3-1/2XS": ["pipe 3 1/2 xs", 'Pipe 3½" XS', "Pipe90XS"],
    "Pipe6XXS": ["PIPE 6 XXS", "OC 168x21.95"],
    "Pipe20inXS": ['Pipe 20" XS', "Pipe500XS"],
    "Pipe3/4XS": ["Pipe 20 mm XS"],
    "HSS9X9X3/16": ["HSS228.6X228.6X4.8"],
    "IPE 300": ["ipe300", "IPE-300"],
    "HEA 200": ["HEA200", "HE200A", "HE 200 A", "HE-200-A"],
    "HEM 1000": ["HE 1000 M"],
    "UPN 200": ["upn200"],
}


def refusal(text, find=find_section):
    with pytest.raises(InputError) as caught:
        find(text)
    assert caught.value.code == UNKNOWN_NAME
    assert text in caught.value.text.es
    return caught.value.text.en


@pytest.mark.parametrize(("name", "text"), [(n, t) for n, ts in SPELLINGS.items() for t in ts])
def test_spellings_of_one_section(name, text):
    assert find_section(text) is find_section(name)
    assert find_section(text).name == name


def test_every_section_answers_to_its_name():
    for section in all_sections():
        assert find_section(section.name) is section


def test_only_two_metric_names_are_also_us_names():
    names = [n for table in TABLES for row in rows(table) for n in (row.name, row.metric) if n]
    repeated = {name for name, count in Counter(map(designation_of, names)).items() if count > 1}
    assert repeated == {("PIPE", (20,), "STD"), ("PIPE", (20,), "XS")}


def test_metric_names_belong_to_their_rows():
    for row in (row for table in ("W", "HP", "MC", "WT") for row in rows(table) if row.metric):
        kg_m, lb_ft = designation_of(row.metric).sizes[1], designation_of(row.name).sizes[1]
        assert kg_m == pytest.approx(1.488 * lb_ft, rel=0.03), row.name
        assert find_section(row.metric).name == row.name


@pytest.mark.parametrize(
    ("text", "offered"),
    [
        ("W8X11", ["W8X10", "W8X13"]),
        ("W200X16", ["W200X15 (W8X10)"]),
        ("IR 302 x 32.9", ["W12X22 (304.8 x 32.7 mm x kg/m)"]),
        ("IPE 310", ["IPE 300", "IPE 330"]),
        ("2L6X4X1/2", ["2L6X4X1/2LLBB", "2L6X4X1/2SLBB"]),
        ("Pipe 6", ["Pipe6STD", "Pipe6XS"]),
        # Real metric products, each a little lighter than its neighbour in inches.
        ("OR 100x6.4", ["HSS4X4X1/4"]),
        ("OR 102x3", ["HSS4X4X1/8"]),
        ("LI 102x6.0", ["L4X4X1/4"]),
        # Units that contradict the sizes, and legs that contradict the prefix.
        ("W8X10 kg/m", []),
        ('LI 102" x 6"', []),
        ("LI 152x102x13", []),
        ("LD 102x102x6", []),
        ("W0X0", []),
    ],
)
def test_a_near_miss_is_refused_with_the_nearest(text, offered):
    message = refusal(text)
    assert "nearest" in message
    assert all(name in message for name in offered), message


@pytest.mark.parametrize(
    ("text", "both"),
    [
        ("OC 168x7.11", ["HSS6.625X0.280", "Pipe6STD"]),
        ("Pipe20STD", ["Pipe20inSTD", "Pipe3/4STD"]),
        ("IR 152x13", ["W6X8.5", "W6X9"]),
        ("HE 200", ["HEA 200", "HEB 200", "HEM 200"]),
    ],
)
def test_a_name_that_fits_two_shapes_lists_both(text, both):
    message = refusal(text)
    assert "more than one" in message
    assert all(name in message for name in both)


@pytest.mark.parametrize("text", ["", "W", "A36", "300", "L4X4X1/0", "W8X10X", "W-8X-10", "{text}"])
def test_text_that_is_no_name(text):
    assert "is not a section" in refusal(text)


@settings(derandomize=True, max_examples=200, deadline=None, database=None)
@given(
    st.sampled_from(["W", "IR", "OC", "2L", "LI", "HE", "Pipe", "I", "tubo", "bar"]),
    st.lists(st.sampled_from([*'0168x./,- "½²', "mm", "XS", "e9", "200"]), max_size=9),
)
def test_any_text_gives_a_section_or_a_refusal(prefix, pieces):
    for find in (find_section, family_sections):
        try:
            found = find(prefix + "".join(pieces))
        except InputError as error:
            found = error.text.es
        assert found


@pytest.mark.parametrize(
    ("text", "count", "lightest"),
    [
        ("W", 289, "W6X8.5"),
        ("IR", 289, "W6X8.5"),
        ("W14", 38, "W14X22"),
        ("W360", 38, "W14X22"),
        ("IR 356", 38, "W14X22"),
        ("W1100", 6, "W44X230"),
        ("ipe", 18, "IPE 80"),
        ("HEA", 24, "HEA 100"),
        ("HE 200", 3, "HEA 200"),
        ("pipe", 51, "Pipe1/2STD"),
        ("Pipe XS", 21, "Pipe1/2XS"),
        ("OC", 189 + 51, "Pipe1/2STD"),
        ("LI", 61, "L2X2X1/8"),
    ],
)
def test_families_come_lightest_first(text, count, lightest):
    sections = family_sections(text)
    weights = [section.properties["weight"] for section in sections]
    assert weights == sorted(weights)
    assert (len(sections), sections[0].name) == (count, lightest)


def test_hss_is_both_shapes_and_its_mexican_names_are_one_each():
    shapes = {text: {s.shape for s in family_sections(text)} for text in ("HSS", "OR", "OC")}
    assert shapes == {"HSS": {"box", "tube"}, "OR": {"box"}, "OC": {"tube"}}


@pytest.mark.parametrize("text", ["", "Q", "W15", "W14X22", "IR 300"])
def test_unknown_families(text):
    assert "not a family" in refusal(text, family_sections)
