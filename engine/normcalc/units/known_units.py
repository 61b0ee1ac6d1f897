"""The curated units."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Entry:
    """`definition` is in pint's notation, with spaces round each sign and no brackets.

    pint's own registry reads `name` with the same meaning; where it does not, `in_pint` is a unit to hand it.
    """

    name: str
    definition: str
    ukrainian: str
    spellings: str = ""
    symbol: str = ""
    in_pint: str = ""


ENTRIES = (
    Entry("m", "[length]", "м", "meter metre meters metres"),
    Entry("kg", "[mass]", "кг", "kilogram"),
    Entry("s", "[time]", "с", "sec second seconds"),
    Entry("K", "[temperature]", "К", "kelvin"),
    Entry("ampere", "[current]", "А", "amp amperes", "A"),
    Entry("rad", "[angle]", "рад", "radian radians"),
    Entry("delta_degC", "K", "К", "Δ°C delta_degree_Celsius", "K"),
    Entry("degC", "K", "°C", "°C °С ℃ ºC celsius degree_Celsius", "°C"),
    Entry("delta_degF", "5 * K / 9", "Δ°F", "delta_degree_Fahrenheit", "Δ°F"),
    Entry("degF", "delta_degF", "°F", "℉ ºF fahrenheit degree_Fahrenheit", "°F"),
    Entry("um", "m / 1000000", "мкм", "µm μm micrometer micrometre micron", "µm"),
    Entry("mm", "m / 1000", "мм", "millimeter millimetre"),
    Entry("cm", "m / 100", "см", "centimeter centimetre"),
    Entry("dm", "m / 10", "дм", "decimeter"),
    Entry("km", "1000 * m", "км", "kilometer kilometre"),
    Entry("inch", "254 * m / 10000", "дюйм", "in inches", "in"),
    Entry("mil", "inch / 1000", "міл", "mils thou", in_pint="inch"),
    Entry("ft", "12 * inch", "фут", "foot feet"),
    Entry("yd", "3 * ft", "ярд", "yard"),
    Entry("mi", "5280 * ft", "миля", "mile miles"),
    Entry("ha", "10000 * m ** 2", "га", "hectare hectares"),
    Entry("acre", "43560 * ft ** 2", "акр", "acres", in_pint="ft^2"),
    Entry("L", "dm ** 3", "л", "l liter litre"),
    Entry("gal", "231 * inch ** 3", "гал", "gallon gallons"),
    Entry("mg", "kg / 1000000", "мг", "milligram"),
    Entry("g", "kg / 1000", "г", "gram"),
    Entry("t", "1000 * kg", "т", "tonne tonnes metric_ton"),
    Entry("Mt", "1000000 * t", "млн т", "megatonne megametric_ton Мт"),
    Entry("Gt", "1000 * Mt", "млрд т", "gigatonne"),
    Entry("lb", "45359237 * kg / 100000000", "фунт", "lbs pound"),
    Entry("ms", "s / 1000", "мс", "millisecond"),
    Entry("min", "60 * s", "хв", "minute minutes мин"),
    Entry("h", "3600 * s", "год", "hr hour hours година години годин ч час часа часов"),
    Entry("day", "24 * h", "доба", "d days добу сут"),
    Entry("week", "7 * day", "тиждень", "weeks"),
    Entry("year", "1461 * day / 4", "рік", "yr years a роки років року р года лет"),
    Entry("month", "year / 12", "міс", "months"),
    Entry("mph", "mi / h", "миль/год", "mile_per_hour"),
    Entry("kph", "km / h", "км/год", "kmh kilometer_per_hour", "km/h"),
    Entry("knot", "1852 * m / h", "вузол", "knots"),
    Entry("gpm", "gal / min", "гал/хв", in_pint="gal/min"),
    Entry("cfs", "ft ** 3 / s", "cfs", in_pint="ft^3/s"),
    Entry("Hz", "1 / s", "Гц", "hertz"),
    Entry("kHz", "1000 * Hz", "кГц", "kilohertz"),
    Entry("deg", "3.14159265358979323846 * rad / 180", "°", "° º degree degrees град", "°"),
    Entry("mrad", "rad / 1000", "мрад", "milliradian"),
    Entry("rpm", "360 * deg / min", "об/хв", "revolutions_per_minute"),
    Entry("N", "kg * m / s ** 2", "Н", "newton"),
    Entry("daN", "10 * N", "даН"),
    Entry("kN", "1000 * N", "кН", "kilonewton"),
    Entry("MN", "1000 * kN", "МН", "meganewton"),
    Entry("GN", "1000 * MN", "ГН"),
    Entry("kgf", "980665 * N / 100000", "кгс", "force_kilogram kilogram_force"),
    Entry("tf", "1000 * kgf", "тс", "force_metric_ton"),
    Entry("lbf", "lb * kgf / kg", "фунт-сила", "force_pound pound_force"),
    Entry("kip", "1000 * lbf", "кіп", "kips"),
    Entry("Pa", "N / m ** 2", "Па", "pascal"),
    Entry("hPa", "100 * Pa", "гПа"),
    Entry("kPa", "1000 * Pa", "кПа", "kilopascal"),
    Entry("MPa", "1000 * kPa", "МПа", "megapascal"),
    Entry("GPa", "1000 * MPa", "ГПа", "gigapascal"),
    Entry("bar", "100 * kPa", "бар"),
    Entry("psi", "lbf / inch ** 2", "psi"),
    Entry("ksi", "1000 * psi", "ksi"),
    Entry("psf", "lbf / ft ** 2", "psf", in_pint="lbf/ft^2"),
    Entry("ksf", "kip / ft ** 2", "ksf", in_pint="kip/ft^2"),
    Entry("pcf", "lbf / ft ** 3", "pcf", in_pint="lbf/ft^3"),
    Entry("kcf", "kip / ft ** 3", "kcf", in_pint="kip/ft^3"),
    Entry("plf", "lbf / ft", "plf", in_pint="lbf/ft"),
    Entry("klf", "kip / ft", "klf", in_pint="kip/ft"),
    Entry("J", "N * m", "Дж", "joule"),
    Entry("kJ", "1000 * J", "кДж", "kilojoule"),
    Entry("MJ", "1000 * kJ", "МДж"),
    Entry("Btu", "1055056 * J / 1000", "Btu", "BTU british_thermal_unit"),
    Entry("W", "J / s", "Вт", "watt"),
    Entry("kW", "1000 * W", "кВт", "kilowatt"),
    Entry("MW", "1000 * kW", "МВт"),
    Entry("hp", "550 * ft * lbf / s", "hp", "horsepower"),
    Entry("kWh", "kW * h", "кВт·год", "kilowatt_hour"),
    Entry("mA", "ampere / 1000", "мА", "milliampere"),
    Entry("kA", "1000 * ampere", "кА", "kiloampere"),
    Entry("volt", "W / ampere", "В", "volts", "V"),
    Entry("mV", "volt / 1000", "мВ", "millivolt"),
    Entry("kV", "1000 * volt", "кВ", "kilovolt"),
    Entry("kVA", "kW", "кВА"),
    Entry("ohm", "volt / ampere", "Ом", "ohms Ω", "Ω"),
    Entry("percent", "1 / 100", "%", "%", "%"),
    Entry("permille", "1 / 1000", "‰", "‰", "‰"),
)

BY_NAME = {entry.name: entry for entry in ENTRIES}
SPELLINGS = {
    spelling: entry.name
    for entry in reversed(ENTRIES)
    for spelling in (entry.name, entry.ukrainian, *entry.spellings.split())
}
# Each scale of temperature, with the unit of its differences.
DIFFERENCES = {"degC": "K", "degF": "delta_degF"}
# As units, these letters would be misread in headings such as `Speed, V`. A pack that needs them defines them.
LEFT_TO_PACKS = {"A": "ampere", "V": "volt"}
AMBIGUOUS = {
    "ton": "Write `t` for a mass of 1000 kg, or `tf` for its weight.",
    "tons": "Write `t` for a mass of 1000 kg, or `tf` for its weight.",
    "C": "Write `degC` for a temperature, or `K` for a difference.",
    "F": "Write `degF` for a temperature, or `delta_degF` for a difference.",
    "mN": "Write `MN` for meganewtons.",
    "mPa": "Write `MPa` for megapascals.",
}
