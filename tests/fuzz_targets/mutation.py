"""Spoiling a good input a little: its text, its tree or its bytes."""

import io
import json
import re
import zipfile

import yaml

PIECES = [
    *"()[]{}.,:;'\"-+*/^%#&!|<>=@\\`?~ \t\n\r\0\x7f\u00a0\u202e\ufeff−²⁴°µ∞é٣𝟙",
    *["0", "-1", "1e308", "1e-320", "9" * 400, "1e999", "nan", "inf", "1_0", "0x1F", "1,500", "1 000", "**", "**-1"],
    *["if", "else", "for", "in", "not", "and", "lambda", "None", "yes", "null", "[]", "{}", "''", "&a", "*a", "- "],
    *["x", "xs", "t", "pi", "m", "kN", "degC", "K", "rad", "sum", "at", "integral", "range", "given", "zip", "R"],
]
SIZES = ["0", "-1", "0.0001", "1e9", "1e308", "999999", "4294967296", "NaN", "XFD1048576", "A1:XFD1048576", "100%"]
ODD = [None, True, 0, -1, 1, 7, 10**9, 10**30, 1e308, 0.5, "", "x", "\ud800", [], [[]], [None], {}, {"x": {}}]
# The share of changes that repeat a piece so often that a quadratic step shows.
STRETCHED = 0.03


def mutated(text, chance):
    parts = re.findall(r"\w+|\s+|.", text, re.DOTALL)
    for _ in range(chance.choice([1, 1, 1, 2, 4])):
        start = chance.randrange(len(parts) + 1)
        source = chance.randrange(len(parts) + 1)
        new = chance.choice([[], [chance.choice(PIECES)], parts[source : source + chance.choice([1, 1, 5])]])
        if chance.random() < STRETCHED:
            new = ["".join(new[:2])[:4] * 50_000]
        parts[start : start + chance.choice([0, 1, 1, 3])] = new
    return "".join(parts)


def reshaped(data, chance):
    """One value of a tree is dropped, or replaced by one of another type."""
    by_shape = {}
    for shape, parent, key in _places(data, ()):
        by_shape.setdefault(shape, []).append((parent, key))
    parent, key = chance.choice(chance.choice(list(by_shape.values())))
    node = parent[key]
    if chance.random() < 0.25:
        del parent[key]
    else:
        parent[key] = mutated(node, chance) if isinstance(node, str) and chance.random() < 0.6 else chance.choice(ODD)
    return data


def _places(node, path):
    """All items of a list have one path, so a long list does not draw every change."""
    if isinstance(node, dict | list):
        for key in node if isinstance(node, dict) else range(len(node)):
            inner = (*path, key if isinstance(node, dict) else "")
            yield inner, node, key
            yield from _places(node[key], inner)


def swapped(text, chance):
    """A name or number in a value gives way to another, which more often leaves something to run."""
    pattern = chance.choice([r"\b[a-zA-Z_][\w.]*+(?![:>])", r"\b[0-9][0-9.]*"])
    parts = list(re.finditer(pattern, text))
    part, other = chance.choice(parts), chance.choice(parts)[0]
    new = chance.choice(SIZES[:7]) if other[0].isdigit() else other
    return text[: part.start()] + new + text[part.end() :]


def spoilt_yaml(text, chance):
    if chance.random() < 0.7:
        return chance.choice([mutated, swapped, swapped])(text, chance)
    return json.dumps(reshaped(yaml.safe_load(text), chance), default=str)


def spoilt_xml(text, chance):
    """Mostly still well formed, so that it gets past the parser."""
    way = chance.random()
    if way < 0.15:
        return mutated(text, chance)
    pattern = (
        r'(?<==")[^"]*(?=")|(?<=>)[^<>]+(?=<)' if way < 0.7 else r' [\w:-]+="[^"]*"|<([\w:]+)[^<>]*(/>|>[^<]*</\1>)'
    )
    part = chance.choice(list(re.finditer(pattern, text)))
    others = [mutated(part[0], chance), chance.choice(SIZES)] if way < 0.7 else [part[0] * 2]
    return text[: part.start()] + chance.choice(["", *others, *others]) + text[part.end() :]


def spoilt_bytes(data, chance):
    data = bytearray(data)
    for _ in range(chance.choice([1, 1, 3])):
        start = chance.randrange(len(data) + 1)
        if chance.random() < 0.8:
            new = chance.choice([chance.randbytes(1), b"\0", b"\xff", b"\xff\xff\xff\x7f"])
            data[start : start + len(new)] = new
        else:
            data[start : start + chance.choice([0, 1, 20, len(data)])] = chance.choice(PIECES).encode()
    return bytes(data)


def spoilt_archive(data, chance, parts):
    """A whole archive, in which one of the XML files that match `parts` is spoilt."""
    source, output = zipfile.ZipFile(io.BytesIO(data)), io.BytesIO()
    chosen = chance.choice([name for name in source.namelist() if re.search(parts, name)])
    with zipfile.ZipFile(output, "w") as archive:
        for name in source.namelist():
            content = source.read(name)
            archive.writestr(name, spoilt_xml(content.decode(), chance) if name == chosen else content)
    return output.getvalue()
