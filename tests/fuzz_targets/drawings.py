"""Spoilt sketches, letterheads and logos. A sheet that is written with one must verify."""

import io

from PIL import Image

import normcalc
from fuzz_targets.mutation import spoilt_bytes, spoilt_xml, spoilt_yaml
from normcalc.audit.record_files import open_saved_file
from normcalc.audit.verifying import verify
from support import write_pack

PACK = """
inputs: {N: {unit: kN, default: 40}}
checks: {strength: {expr: "N <= 90[kN]"}}
"""
SKETCH = """<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"
 width="80mm" height="30mm" viewBox="0 0 300 110">
<defs>
<marker id="tip" markerWidth="8" markerHeight="6" refX="8" refY="3" orient="auto"><path d="M0 0L8 3L0 6z"/></marker>
<pattern id="hatch" width="6" height="6" patternUnits="userSpaceOnUse"><line x2="6" y2="6" stroke="gray"/></pattern>
<g id="bolt"><circle r="4" fill="none" stroke="#000"/></g>
</defs>
<title>A tie</title>
<rect x="10" y="30" width="30" height="50" fill="url(#hatch)" transform="rotate(3)"/>
<use xlink:href="#bolt" x="60" y="55"/>
<line x1="40" y1="55" x2="250" y2="55" stroke="black" stroke-dasharray="4 2" marker-end="url(#tip)"/>
<text x="200" y="45" font-size="12" style="font-style: italic">N = <tspan dy="2">{N}</tspan> &amp; {{more}}</text>
</svg>
"""
LETTERHEAD = "name: {en: Ties & Co, uk: Тяжі}\naddress: 1 Example Street\nnumber: T-1\nrevision: A\nlogo: logo\n"


def require_sound_sheet(pack, chance, folder):
    path = folder / chance.choice(["sheet.html", "sheet.pdf", "sheet.docx", "sheet.md", "sheet.xlsx"])
    pack.run().save(path, chance.choice(["en", "uk"]), chance.choice(["summary", "full"]))
    if path.suffix in (".html", ".pdf"):
        require_verified(path)


def require_verified(path):
    try:
        found = verify(open_saved_file(path))
    except normcalc.Error as error:
        raise AssertionError(f"the {path.name} that was just written is refused") from error
    assert not found.has_failed, f"the {path.name} that was just written fails: {found.values}, {found.page}"


def sketches(chance, folder):
    path = write_pack(folder, PACK + "figures: {tie: {title: The tie, sketch: tie.svg}}")
    path.with_name("tie.svg").write_text(spoilt_xml(SKETCH, chance), "utf-8")
    require_sound_sheet(normcalc.load(path), chance, folder)


def random_logo(chance):
    if chance.random() < 0.3:
        return spoilt_xml(SKETCH, chance).encode()
    kind, modes = chance.choice([("PNG", ["1", "L", "LA", "P", "RGBA", "I;16"]), ("JPEG", ["L", "RGB", "CMYK"])])
    stream, size = io.BytesIO(), [chance.choice([1, 30, 90, 3000]), chance.choice([1, 30, 90])]
    chance.shuffle(size)
    Image.new(chance.choice(modes), size, chance.choice([0, 1])).save(stream, kind)
    return spoilt_bytes(stream.getvalue(), chance) if chance.random() < 0.5 else stream.getvalue()


def letterheads(chance, folder):
    text = spoilt_yaml(LETTERHEAD, chance) if chance.random() < 0.5 else LETTERHEAD
    (folder / "office.yaml").write_text(text, "utf-8")
    (folder / "logo").write_bytes(random_logo(chance))
    require_sound_sheet(normcalc.load(write_pack(folder, PACK), letterhead=folder / "office.yaml"), chance, folder)
