"""Title A against its tables and hand arithmetic, in kN and mm."""

import pytest

import nsr_xl
from nsr_xl import InputError

B = "NSR-10 kN-mm"
MICRO = {"Fa": 0.95, "Fv": 2.7, "TC": 1.82, "TL": 5.0}


def call(name, *arguments, **named):
    return getattr(nsr_xl, name)(*arguments, basis=B, **named)


@pytest.mark.parametrize(
    ("name", "arguments", "expected"),
    [
        ("hazard", ("Medellín", "Av"), 0.20),
        ("hazard", (5001, "Ae"), 0.13),
        ("hazard", ("armenia, quindio", "Ad"), 0.10),
        ("hazard", ("Cartagena", "zone"), "low"),
        ("hazard", ("Bogotá", "zone"), "intermediate"),
        ("hazard", ("Ebéjico", "zone"), "high"),
        ("site_fa", (0.05, "E"), 2.5),
        ("site_fa", (0.15, "E"), 2.1),
        ("site_fa", (0.25, "C"), 1.15),
        ("site_fa", (0.35, "D"), 1.15),
        ("site_fa", (0.5, "D"), 1.0),
        ("site_fv", (0.15, "D"), 2.2),
        ("site_fv", (0.25, "E"), 3.0),
        ("site_fv", (0.45, "C"), 1.35),
        ("site_fv", (0.3, "A"), 0.8),
        # Aa 0.15, Av 0.20, soil D: Fa 1.5, Fv 2.0, TC 0.853 s, TL 4.8 s.
        ("sa", (0, 0.15, 0.2, "D"), 0.5625),
        ("sa", (0.85, 0.15, 0.2, "D", "II"), 0.5625 * 1.1),
        ("sa", (0.86, 0.15, 0.2, "D", "III"), 0.48 * 1.25 / 0.86),
        ("sa", (4.8, 0.15, 0.2, "D"), 0.1),
        ("sa", (6, 0.15, 0.2, "D", "IV"), 0.48 * 4.8 * 1.5 / 36),
        ("system_r", ("PRM-DES", "1bP", "2A", False, True), 7 * 0.9 * 0.8 * 0.9 * 0.75),
        ("system_r", ("PAC-DES", "none", "none", True, True), 5),
        ("system_r", ("PRM-DMI", "none", "5bA", False, True), 3 * 0.8),
        ("system_r", ("nave", "ninguna", "ninguna", False, False), 1.5),
        ("system_omega", ("PRM-DMO", True), 2.5),
        ("system_omega", ("PAC-DES", True), 2.0),
        ("system_omega", ("PAE", True), 2.0),
        ("system_omega", ("shed", True), 1.0),
        ("system_height", ("PAC-DES", 0.10, 0.10, "I", 5), 60_000),
        ("system_height", ("PAC-DES", 0.10, 0.20, "I", 5), 45_000),
        ("system_height", ("PAC-DES", 0.25, 0.15, "I", 5), 30_000),
        ("system_height", ("PRM-DMO", 0.20, 0.20, "I", 5), "n/a"),
        ("system_height", ("shed", 0.45, 0.40, "III", 1), 20_000),
        ("period_ta", ("PRM-DES", "32 m"), 0.072 * 16),
        ("period_ta", ("PRM-DES", "16 m", True), 0.049 * 8),
        ("period_ta", ("PAE", "16 m"), 0.073 * 8),
        ("period_ta", ("PAC-DES", "16 m"), 0.049 * 8),
        ("period", (0, 0.6, 0.2, 1.6), 0.6),
        ("period", (0.5, 0.6, 0.2, 1.6), 0.5),
        ("period", (2, 0.6, 0.2, 1.6), 0.6 * 1.366),
        ("period", (2, 0.6, 0.3, 1.8), 0.72),
        ("period_rayleigh", ("98 mm",), 0.62831853),
        ("static_method", (0.1, 0.1, "E", "IV", "1bP", "1bA", 40, "150 m", 4, 0.5), "n/a"),
        ("static_method", (0.2, 0.2, "E", "I", "1bP", "1bA", 40, "150 m", 4, 0.5), "n/a"),
        ("static_method", (0.2, 0.2, "C", "II", "none", "none", 22, "60 m", 4, 0.5), 1.1),
        ("static_method", (0.25, 0.2, "D", "I", "none", "none", 10, "30 m", 1.2, 0.5), 1.2),
        ("static_method", (0.25, 0.2, "C", "I", "2P", "none", 6, "27 m", 1, 0.5), 1.5),
        ("base_shear", (0.5, 6000), 3000),
        ("storey_share", (800, "5 m", "20 m", 0.5), 200),
        ("storey_share", (800, "5 m", "20 m", 1.5), 100),
        ("storey_share", (800, "5 m", "20 m", 3), 50),
        ("storey_force", (3000, 200, 1000), 600),
        ("stability_index", (9000, 30, 600, 3000), 0.15),
        ("storey_drift", (33, 30, 0.10), 33),
        ("storey_drift", (33, 30, 0.20), 40.5),
        ("p_delta_factor", (0.1,), 1),
        ("p_delta_factor", (0.2,), 1.25),
        ("torsion_limit", (30,), 36),
        ("torsion_limit", (30, "3P"), 42),
        ("torsion_limit", (30, "1bP"), "n/a"),
        ("storey_regularity", (0.25, 0.2, "I", 4, 1, 0.5, 1, 1.3), 0.8 / 0.5),
        ("storey_regularity", (0.25, 0.2, "I", 3, 0.5, 0.1, 1, 1.3), 0.7 / 0.5),
        ("storey_regularity", (0.1, 0.1, "III", 3, 1, 1, 3, 2), 2),
        ("storey_regularity", (0.2, 0.2, "II", 2, 1, 1, 3, 2), 0.7),
        ("storey_regularity", (0.2, 0.2, "II", 2, 1, 1, 1 / 3, 2), 2),
        ("storey_regularity", (0.25, 0.2, "I", 4, 0.5, 0.5, 3, 1.29), "n/a"),
        ("storey_regularity", (0.1, 0.1, "II", 4, 0.5, 0.5, 3, 2), "n/a"),
        ("drift_limit", ("3.5 m",), 35),
    ],
)
def test_by_hand(name, arguments, expected):
    assert call(name, *arguments) == pytest.approx(expected)


def test_a_microzonation_replaces_the_soil_even_f():
    found = [call("sa", T, 0.15, 0.2, "F", **MICRO) for T in (1.8, 3, 6)]
    assert found == pytest.approx([0.35625, 0.216, 0.09])


def test_only_a_higher_mode_takes_the_ramp():
    # On rock with Aa = Av, T0 is 0.1 s.
    assert call("sa", 0.05, 0.2, 0.2, "B", higher_mode=True) == pytest.approx(0.5 * 0.7)
    assert call("sa", 0.05, 0.2, 0.2, "B") == pytest.approx(0.5)


def test_a_tenth_of_a_second_for_each_storey():
    assert call("period_ta", "PRM-DMO", "36 m", N=12) == pytest.approx(1.2)


@pytest.mark.parametrize(
    ("name", "arguments", "named", "cause"),
    [
        ("hazard", ("Armenia", "Aa"), {}, r"Antioquia \(05059\); Armenia, Quindío \(63001\)"),
        ("hazard", ("El Peñol", "Aa"), {}, "Peñol, Antioquia"),
        ("hazard", ("Medelin", "Aa"), {}, "nearest: Medellín"),
        ("hazard", (5003, "Aa"), {}, "not in Appendix A-4"),
        ("hazard", ("Cali", "Aa"), {"spectrum": "general"}, "microzonation"),
        ("sa", (1, 0.2, 0.2, "F"), {}, "study of the site"),
        ("sa", (1, 0.15, 0.2, "D"), {"Fa": 1.2}, "all four"),
        ("sa", (1, 0.15, 0.2, "D"), MICRO | {"TC": 1.2}, "TC is not"),
        ("system_height", ("PRM-DMO", 0.15, 0.25, "I", 2), {}, "not permitted"),
        ("system_height", ("shed", 0.2, 0.2, "I", 2), {}, "one storey"),
        ("system_height", ("shed", 0.2, 0.2, "IV", 1), {}, "group IV"),
        ("period_ta", ("PRM-DES", "13 m"), {"N": 4}, "3 m or less"),
        ("period_ta", ("PAE", "12 m"), {"N": 4}, "moment frames"),
        ("static_method", (0.25, 0.2, "C", "I", "none", "2A", 3, 9000, 1, 1), {}, "dynamic"),
        ("p_delta_factor", (0.31,), {}, "stiffened"),
        ("storey_drift", (20, 30, 0.05), {}, "less than"),
        ("storey_drift", (30, 30, 1), {}, "unstable"),
    ],
)
def test_refusals_name_their_cause(name, arguments, named, cause):
    with pytest.raises(InputError, match=cause):
        call(name, *arguments, **named)
