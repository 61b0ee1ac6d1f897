"""Typed values. Each is read as it was meant, and alike in a case, in its tables and in a batch."""

import csv
import io
import json
import math
import re
from contextlib import suppress
from decimal import Decimal

import pytest

from fuzz_targets.mutation import mutated, reshaped
from normcalc import Error
from normcalc.cases.case import Case, read_case, understand
from normcalc.tabular.row_stream import ReadOptions
from normcalc.text.places import Source
from normcalc.units.typed import read_quantity
from normcalc.units.unit import read_unit
from tabular.three_places import batch_rows, program

LBF, FT, INCH = 0.45359237 * 9.80665, 0.3048, 0.0254
SIZES = {
    "m": {"mm": 1e-3, "мм": 1e-3, "cm": 0.01, "м": 1, "km": 1e3, "µm": 1e-6, "in": INCH, "ft": FT, "yd": 3 * FT},
    "N*m": {"kNm": 1e3, "кН·м": 1e3, "kN-m": 1e3, "kN m": 1e3, "tf*m": 9806.65, "kip-ft": 1e3 * LBF * FT, "N.mm": 1e-3},
    "Pa": {"МПа": 1e6, "N/mm²": 1e6, "kgf/cm2": 98066.5, "kN/m^2": 1e3, "ksi": 1e3 * LBF / INCH**2, "kN·m⁻²": 1e3},
    "m/s": {"km/h": 1 / 3.6, "км/год": 1 / 3.6, "mph": 0.44704, "ft/s": FT, "m s-1": 1},
    "1/m": {"1/km": 1e-3, "/km": 1e-3, "m-1": 1, "m⁻¹": 1, "1/cm": 100},
    "m^4": {"cm4": 1e-8, "см⁴": 1e-8, "in^4": INCH**4, "mm**4": 1e-12},
    "": {"": 1, "%": 0.01, "‰": 0.001},
}
RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def spelt_number(chance, decimal):
    number = Decimal(chance.randrange(10 ** chance.randint(1, 7))).scaleb(-chance.randrange(5))
    group = chance.choice(["", "", " ", "\u00a0", "\u202f", "'", "’", *[","] * (decimal == ".")])
    text = f"{number:,f}".translate({ord(","): group, ord("."): decimal})
    power = chance.choice([0, 0, 0, chance.randint(-12, 12)])
    times = chance.choice(["·", "×", " x ", "*", " · ", "х"])
    if power:
        raised = chance.choice([str(power).translate(RAISED), f"^{power}", f"^({power})", f"**{power}"])
        text += chance.choice([f"e{power}", f"E{power:+03}", f"{times}10{raised}".replace("-", chance.choice("-−"))])
    return text, float(number.scaleb(power))


def spelt_length(chance):
    feet, inches, below = chance.randrange(300), chance.randrange(12), chance.choice([2, 4, 8, 16])
    above = chance.choice([0, chance.randrange(1, below)])
    foot_mark, inch_mark = chance.choice(
        [("'", '"'), ("’", "”"), ("′", "″"), (" ft", " in"), ("ft", "in"), ("'", "''")]
    )
    fraction = f"{chance.choice(' -')}{above}/{below}" if above else ""
    start = f"{feet}{foot_mark}{chance.choice(['', ' ', '-', ' - '])}" if feet else ""
    return f"{start}{inches}{fraction}{inch_mark}", feet * FT + (inches + above / below) * INCH


def spelt_angle(chance):
    degrees, minutes, seconds = chance.randrange(360), chance.randrange(60), chance.randrange(600) / 10
    gap, (minute_mark, second_mark) = chance.choice(["", " "]), chance.choice(["'\"", "′″", "’”"])
    text = f"{degrees}°{gap}{minutes:02}{minute_mark}{gap}{seconds:g}{second_mark}"
    return text, math.radians(degrees + minutes / 60 + seconds / 3600)


def spelt(chance, due, decimal):
    """The text of a value, and its amount in SI."""
    if due == "rad":
        text, amount = spelt_angle(chance)
    elif due == "m" and chance.random() < 0.3:
        text, amount = spelt_length(chance)
    else:
        (text, amount), unit = spelt_number(chance, decimal), chance.choice(list(SIZES[due]))
        gap = " " if unit[:1].isdigit() else chance.choice(["", " ", " ", "\u00a0"])
        text, amount = text + gap + unit, amount * SIZES[due][unit]
    sign = chance.choice(["", "", "", "+", "-", "−", "–"])
    return sign + text, amount if sign in ("", "+") else -amount


def spellings(chance, folder):
    due, decimal = chance.choice([*SIZES, "m", "rad"]), chance.choice(".,")
    text, amount = spelt(chance, due, decimal)
    read = read_quantity(text, read_unit(due), decimal=chance.choice([None, decimal]))
    assert math.isclose(read, amount, rel_tol=1e-12), f"`{text}` means {amount}, not {read}"


def lists(chance, folder):
    """Whatever parts the items and their digits, and in a case file also where YAML does the parting."""
    decimal, separator = chance.choice(".,"), chance.choice([", ", ", ", "; ", ";"])
    texts, amounts = zip(*(spelt_number(chance, decimal) for _ in range(chance.randint(2, 4))), strict=True)
    typed = f"[{separator.join(texts)}]"
    stated = typed if separator == ", " and chance.random() < 0.5 else json.dumps(typed)
    read = understand(
        program("case").model, read_case(Source("case.yaml", f"pack: demo\ninputs:\n  factors: {stated}\n"))
    ).values["factors"]
    assert read == pytest.approx(amounts), f"{stated} is read as {read}"


def cells(chance, folder):
    """A batch has quick ways for whole columns. Each must agree with the careful reading of one cell."""
    decimal, unit = chance.choice(".,"), chance.choice(["mm", "in", "m"])
    typed = [
        spelt(chance, "m", decimal)[0] if chance.random() < 0.3 else spelt_number(chance, decimal)[0] for _ in "1234"
    ]
    typed = [" ".join(mutated(cell, chance).split()) if chance.random() < 0.5 else cell for cell in typed]
    typed = [f"0{decimal}5", *(cell for cell in typed if cell.isprintable())]
    stream = io.StringIO()
    csv.writer(stream, delimiter=";").writerows(
        [("name", f"L [{unit}]"), *((f"r{n}", cell) for n, cell in enumerate(typed))]
    )
    (folder / "parts.csv").write_text(stream.getvalue(), "utf-8")
    in_batch = {name: L for name, L, _ in batch_rows(folder / "parts.csv", options=ReadOptions(decimal=decimal))[0]}
    for number, cell in enumerate(typed):
        alone = None
        with suppress(Error):
            alone = 1000 * read_quantity(cell, read_unit("mm"), implied=read_unit(unit), decimal=decimal)
        read = in_batch.get(f"r{number}")
        is_alike = math.isclose(read, alone, rel_tol=1e-11) if read and alone else read == alone
        # Only a batch takes a comma with digits on one side of it.
        is_excused = math.isinf(alone or 0) or (alone is None and re.search("(?<![0-9]),|,(?![0-9])", cell))
        assert is_alike or is_excused, f"`{cell}` is {alone} alone, but {read} in a batch"


def inline_tables(chance, folder):
    names = chance.sample(["chord", "post 2", "розкіс", "B", "7", "a b", "L", "k", "name"], chance.randint(1, 4))
    rows = [(name, *spelt(chance, "m", "."), chance.randrange(1, 40) / 4) for name in names]
    listed = [[name, text, k] for name, text, _, k in rows]
    table = chance.choice(
        [
            listed,
            [["name", "L", "k"], *listed],
            [{"k": k, "name": name, "L": text} for name, text, k in listed],
            "name\tL\tk\n" + "".join(f"{name}\t{text}\t{k}\n" for name, text, k in listed),
            "[" + "; ".join(f"[{name}; {text}; {k}]" for name, text, k in listed) + "]",
        ]
    )
    is_spoilt = chance.random() < 0.5
    if is_spoilt:
        table = reshaped(json.loads(json.dumps({"parts": table})), chance).get("parts")
    read = understand(program("case").model, Case().with_inputs({"parts": table}, folder)).values.get("parts")
    if not is_spoilt:
        assert (read["name"], read["k"]) == (names, [k for *_, k in rows]), f"{table} is read as {read}"
        assert all(math.isclose(L, row[2]) for L, row in zip(read["L"], rows, strict=True)), (
            f"{table} is read as {read}"
        )
