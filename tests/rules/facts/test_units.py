import pint
import pytest

from bondbeam_rules.facts.bars import BAR_SIZES, bar_name, spaced_positions
from bondbeam_rules.facts.units import _UNITS, REPORT_UNITS, UnitError, quantity, unit

LBF = 4.4482216152605


@pytest.mark.parametrize(
    ("texts", "value", "internal"),
    [
        (["190 mm", "190mm", "0.19 m", "19 CM", "1.9e2 mm", "190\u00a0mm", "+190 millimetres"], 190, "mm"),
        (["20'-8\"", "20' 8\"", "20'8\"", "20’-8”", "20′ - 8″", "20 ft 8 in", "248 in", '248"'], 248 * 25.4, "mm"),
        (["7 5/8 in", '7-5/8"', "7.625 in", "0'-7 5/8\"", "7.625 inches"], 193.675, "mm"),
        (["-1'-6\"", "−1.5 ft"], -457.2, "mm"),
        (["1 200 mm"], 1200, "mm"),
        (["3 kN*m", "3 kN·m", "3 kNm", "3 kN-m", "3 kN.m", "3 kN m", "3 KNM", "3000 Nm"], 3e6, "N*mm"),
        (["2 kip*ft", "2 kip-ft", "2 k-ft", "2 ft-kips", "2000 lb-ft", "24 kip·in"], 2000 * LBF * 304.8, "N*mm"),
        (["10 MPa", "10 Mpa", "10 N/mm2", "10 N/mm²", "10 N/mm^2", "10000 kPa"], 10, "MPa"),
        (["60 ksi", "60000 psi"], 60000 * LBF / 25.4**2, "MPa"),
        (["42 psf", "42 lbf/ft**2"], 42 * LBF / 304.8**2, "MPa"),
        (["320 lbf/ft", "320 plf", "0.32 klf"], 320 * LBF / 304.8, "N/mm"),
    ],
)
def test_spellings(texts, value, internal):
    for text in texts:
        number, written = quantity(text)
        assert (number, written.dimension) == (pytest.approx(value, rel=1e-12), unit(internal).dimension), text


@pytest.mark.parametrize(
    "text",
    ["", "mm", "nan mm", "inf m", "1,200 mm", "1,5 m", "10 mPa", "5 Mm", "3 mN", "2 tons", "5 kg", "1/0 in", "20'-",
     "20' 8", "2 m + 3 m", "9**9**9 m", "1 m/", "1 2 m", "٣ m", "1" * 500 + " m"],
)  # fmt: skip
def test_what_is_not_guessed(text):
    with pytest.raises(UnitError):
        quantity(text)


def test_each_report_unit_has_one_dimension_in_both_systems():
    for names in REPORT_UNITS.values():
        assert unit(names["si"]).dimension == unit(names["us"]).dimension


def test_bar_names():
    assert [bar_name(each) for each in ("15m", "15 M", "#5", "No. 5")] == ["15M", "15M", "#5", "#5"]


def test_each_bar_area_agrees_with_its_diameter():
    for name, size in BAR_SIZES.items():
        assert size.area == pytest.approx(3.14159 * size.diameter**2 / 4, rel=0.02), name


def test_bars_start_at_one_end_and_there_is_one_at_each():
    assert spaced_positions(2600, 1200, 100, 16) == (100, 1300, 2500)
    assert spaced_positions(3000, 1200, 100, 16) == (100, 1300, 2500, 2900)
    assert spaced_positions(2600.5, 1200, 100, 16) == (100, 1300, 2500.5)
    assert spaced_positions(600, 1200, 100, 16) == (100, 500)


def test_every_unit_has_the_size_that_pint_gives_it():
    names = {
        "in": "inch",
        "lbf": "force_pound",
        "psf": "lbf/ft**2",
        "ksf": "kip/ft**2",
        "plf": "lbf/ft",
        "klf": "kip/ft",
    }
    registry = pint.UnitRegistry()
    for name in _UNITS:
        ours = unit(name)
        internal = "newton ** {} * millimeter ** {} * second ** {}".format(*ours.dimension)
        assert ours.factor == float(f"{registry.Quantity(1.0, names.get(name, name)).m_as(internal):.15g}"), name
