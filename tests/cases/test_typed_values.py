"""Values as engineers type them. An inch is 25.4 mm, and a kip-foot 1.355818 kN·m."""

import pytest

from normcalc.text.errors import Error
from normcalc.units.typed import read_quantity
from normcalc.units.unit import read_unit


def read(typed, due, heading=None):
    unit = read_unit(due)
    return unit.from_si(read_quantity(typed, unit, implied=heading and read_unit(heading)))


@pytest.mark.parametrize(
    ("typed", "due", "expected"),
    [
        *[(f"2.1{power} MPa", "MPa", 210_000) for power in ("·10⁵", "×10^5", " * 10**5", "x10^(5)", "∙10⁺⁵", "х10⁵")],
        ("2,1 · 10⁵ МПа", "MPa", 210_000),
        ("1.72×10⁻³ m", "mm", 1.72),
        ("−10^-3 m", "mm", -1),
        ("1.2·10⁻⁵ 1/K", "1/K", 1.2e-5),
        ("5 decimeter", "mm", 500),
        ("110 mm", "mm", 110),
        *[(f"25 {unit}", "kN*m", 25) for unit in ("кН∙м", "kN-m", "kN•m", "kN–m", "kN.m", "m-kN")],
        ("10 kip-ft", "kN*m", 13.55818),
        ("120 in-kips", "kN*m", 13.55818),
        ("2 m-1", "1/m", 2),
        ("68 °F", "degC", 20),
        ("100 psf", "kPa", 4.788026),
        ("4 mil", "mm", 0.1016),
        *[
            (typed, "mm", 1676.4)
            for typed in ("5 ft 6 in", "5'-6\"", "5’ 6”", "5′6″", "5'6''", "5ft-6in", "5.5'", '66"')
        ],
        ("-11'2\"", "mm", -3403.6),
        ("−0'-6\"", "mm", -152.4),
        *[(typed, "in", 150.5) for typed in ("12' 6 1/2\"", "12'-6-1/2\"", "12 ft 6½ in", "12' 6.5\"")],
        ("3/4 in", "mm", 19.05),
        ('-¾"', "mm", -19.05),
        ("1' 1/2\"", "in", 12.5),
        ("1'250 mm", "mm", 1250),
        ("1’250 in", "in", 1250),
        ("45°23'46\"", "deg", 45 + 23 / 60 + 46 / 3600),
        ("-0° 30′", "deg", -0.5),
        ("80 км/год", "km/h", 80),
        ("2 год", "min", 120),
        ("21 года", "year", 21),
        ("48 годин", "day", 2),
        ("80\u200b mm", "mm", 80),
    ],
)
def test_reading(typed, due, expected):
    assert read(typed, due) == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize(
    ("typed", "heading", "due", "expected"),
    [("20'", "in", "mm", 6096), ("20’", "in", "mm", 6096), ("3/4", "in", "mm", 19.05), ("30'", "deg", "deg", 0.5)],
)
def test_under_a_heading(typed, heading, due, expected):
    assert read(typed, due, heading) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("typed", "due", "words"),
    [
        ("5 ft 12 in", "mm", "12 inches or more"),
        ("5'100\"", "mm", "12 inches or more"),
        ("5.5 ft 6 in", "mm", "fraction of a foot"),
        ("11/2 in", "mm", "fraction"),
        ("1/0 in", "mm", "fraction"),
        *[
            (typed, "mm", "one decimal number")
            for typed in ("5'6", "5 ft 6", "3/4", "3/4 mm", "10-12", "12¹", "12 ± 1")
        ],
        ("20'", "kN", "one decimal number"),
        ("45°61'", "deg", "60 or more"),
        ("10^2.5 mm", "mm", "not a unit"),
        ("1,720·10³ mm", "mm", "may mean 1720 or 1720000"),
        ("21 год", "year", "an hour in Ukrainian and a year in Russian"),
        ("8 млн т/год", "Mt/year", "an hour in Ukrainian"),
        ("2 мкм/год.", "um/year", "an hour in Ukrainian"),
        *[(typed, "mm", "date") for typed in ("2024-05-01 00:00:00", "01.05.2024", "1-May", "01.трав", "май.85")],
        ("#DIV/0!", "mm", "holds the error"),
        ("10 lb-ft", "kN*m", "lbf"),
    ],
)
def test_refusal(typed, due, words):
    with pytest.raises(Error, match=words):
        read(typed, due, due)
