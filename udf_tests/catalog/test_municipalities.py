"""Appendix A-4's table, against a second transcription and against Table A.2.3-2."""

import pytest

from nsr_xl.catalog.municipalities import find_municipality, municipalities

# From the second transcription. For each department: its rows, and the sums of the last three
# digits of their codes and of Aa, Av, Ae and Ad in hundredths.
SUMS = {
    "05": (125, 51968, 2260, 2785, 1540, 834),
    "08": (23, 11522, 230, 230, 133, 66),
    "11": (1, 1, 15, 20, 13, 6),
    "13": (46, 21411, 550, 575, 319, 162),
    "15": (123, 59249, 2650, 2860, 1768, 881),
    "17": (27, 12336, 630, 675, 509, 251),
    "18": (16, 6687, 195, 220, 94, 50),
    "19": (42, 19136, 1115, 935, 587, 299),
    "20": (25, 8951, 325, 290, 188, 96),
    "23": (30, 13920, 360, 505, 211, 113),
    "25": (116, 56365, 2050, 2400, 1412, 656),
    "27": (31, 10671, 1130, 1110, 716, 304),
    "41": (37, 16302, 1030, 700, 705, 272),
    "44": (15, 5705, 185, 170, 103, 56),
    "47": (30, 13711, 305, 300, 135, 62),
    "50": (29, 11112, 550, 595, 288, 117),
    "52": (64, 26668, 1865, 1765, 918, 498),
    "54": (40, 16762, 1155, 955, 465, 208),
    "63": (12, 3921, 300, 280, 234, 118),
    "66": (14, 4911, 375, 400, 278, 139),
    "68": (87, 35560, 1710, 1850, 994, 577),
    "70": (26, 11933, 285, 390, 131, 94),
    "73": (47, 18909, 1050, 955, 540, 299),
    "76": (42, 17342, 1100, 1050, 586, 376),
    "81": (7, 2707, 140, 115, 118, 44),
    "85": (19, 4455, 410, 400, 190, 90),
    "86": (13, 7592, 260, 270, 120, 68),
    "88": (2, 565, 20, 20, 10, 6),
    "91": (11, 5039, 55, 55, 44, 22),
    "94": (9, 6320, 45, 45, 36, 18),
    "95": (4, 241, 20, 20, 16, 8),
    "97": (6, 3005, 30, 30, 24, 12),
    "99": (4, 1922, 20, 20, 16, 8),
}
CAPITALS = {
    (0.05, 0.05): "Leticia; Mitú; Puerto Carreño; Puerto Inírida; San José del Guaviare",
    (0.10, 0.10): "Barranquilla; Cartagena; San Andrés, Isla; Valledupar",
    (0.10, 0.15): "Montería; Riohacha; Sincelejo",
    (0.15, 0.10): "Santa Marta",
    (0.15, 0.15): "Arauca",
    (0.15, 0.20): "Bogotá D. C.; Medellín",
    (0.20, 0.15): "Florencia, Caquetá",
    (0.20, 0.20): "Ibagué; Tunja",
    (0.25, 0.20): "Popayán",
    (0.25, 0.25): "Armenia, Quindío; Bucaramanga; Cali; Manizales; Neiva; Pasto; Pereira",
    (0.30, 0.20): "Yopal",
    (0.30, 0.25): "Mocoa",
    (0.35, 0.30): "Cúcuta; Villavicencio",
    (0.35, 0.35): "Quibdó",
}


def test_each_departments_rows_add_up():
    rows = {}
    for place in municipalities():
        numbers = (1, int(place.code[2:]), *(round(100 * value) for value in place[3:]))
        rows.setdefault(place.code[:2], []).append(numbers)
    assert {code: tuple(map(sum, zip(*own, strict=True))) for code, own in rows.items()} == SUMS


def test_the_capitals_agree_with_their_own_table():
    found = {
        (place.code, (place.Aa, place.Av) == values)
        for values, names in CAPITALS.items()
        for place in map(find_municipality, names.split("; "))
    }
    assert len(found) == 32
    assert all(code.endswith("001") and agrees for code, agrees in found)


def test_every_place_is_found_by_its_code_and_by_its_full_name():
    for place in municipalities():
        assert find_municipality(place.code) == find_municipality(str(place)) == place


@pytest.mark.parametrize("text", ["Bogota", "bogotá, d.c.", "Bogotá (Cundinamarca)", " 11001 "])
def test_the_usual_ways_to_write_a_place(text):
    assert find_municipality(text).code == "11001"
