"""Results in words, prose, sketches, and what a pack does not check."""

import pandas as pd
import pytest

import normcalc
from normcalc.evaluation.filled_text import worded
from normcalc.record.plots import plots_of
from support import write_pack

PACK = """
not_checked: [Fatigue, {title: {en: Vibration, uk: Коливання}, when: not given(f)}]
sections:
  main: {title: Main, text: {en: "{{{n}}} bolts, {f}", uk: "{n} болтів {size}, {A}"}}
inputs:
  n: {}
  size: {choices: {M16: {title: {en: small, uk: малих}}, M20: {}}}
  A: {unit: mm^2, digits: 2, default: 1573}
  f: {unit: Hz, optional: true}
quantities:
  order:
    cases:
      - {when: n > 4, text: "{n} bolts {size}, {A}, {f}"}
      - {text: few}
figures:
  joint: {title: Joint, sketch: joint.svg, section: main}
"""


def sketched(library, inside, pack=PACK):
    path = write_pack(library, pack)
    path.with_name("joint.svg").write_text(f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">{inside}</svg>')
    return normcalc.load(path)


@pytest.fixture
def pack(tmp_path):
    return sketched(tmp_path, '<text x="1">A &lt; {A}</text>')


def test_a_result_in_words(pack):
    assert pack.run({"n": 5, "size": "M16"})["order"] == "5 bolts small, 1600 mm², —"
    cases = pd.DataFrame({"n": [5, 2, 6], "size": ["M20"] * 3})
    assert list(pack.batch(cases)["order"]) == ["5 bolts M20, 1600 mm², —", "few", "6 bolts M20, 1600 mm², —"]


def test_prose_and_sketch_take_the_values(pack):
    record = pack.run({"n": 5, "size": "M16", "f": "2.5 Hz"})._record
    prose, frame = record.run.model.section_texts["main"], record.run.frame
    assert worded(prose, frame, "en") == "{5} bolts, 2.5 Hz"
    assert worded(prose, frame, "uk") == "5 болтів малих, 1600 мм²"
    assert '<text x="1">A &lt; 1600 mm²</text>' in plots_of(record)[0].svg.en
    assert "formulas/joint.svg" in [file["path"] for file in record.data["norms"]]


def test_what_is_not_checked(pack, tmp_path):
    case = {"n": 5, "size": "M16"}
    assert pack.run(case)._record.data["not_checked"] == ["Fatigue", "Vibration"]
    assert pack.run(case | {"f": "1 Hz"})._record.data["not_checked"] == ["Fatigue"]
    for option, listed in (("yes", ["Fire", "Fatigue", "Vibration"]), ("no", ["Fire"])):
        body = f"not_checked: [Fire]\nuses:\n  part: {{pack: demo, not_checked: {option}}}\nresults: [part.order]"
        assert normcalc.load(write_pack(tmp_path, body, "outer")).run(case)._record.data["not_checked"] == listed


@pytest.mark.parametrize(
    ("inside", "words"),
    [
        ("<script>x()</script>", "element `script`"),
        ('<rect onclick="x()"/>', "event `onclick`"),
        ('<image href="a.png"/>', "element `image`"),
        ("<foreignObject/>", "element `foreignObject`"),
        ('<use href="other.svg#a"/>', "link out of the file"),
        ('<rect style="fill: url(other.svg#a)"/>', "link out of the file"),
        ("<text>&nbsp;</text>", "entity"),
        ("<text>{m}</text>", "unknown name `m`"),
    ],
)
def test_a_sketch_only_draws(tmp_path, inside, words):
    with pytest.raises(normcalc.Error, match=rf"joint.svg:1:\d+: .*{words}"):
        sketched(tmp_path, inside)


@pytest.mark.parametrize(
    ("entry", "words"),
    [("y: {expr: order == 'few'}", "no formula may read"), ("y: {text: a, unit: m}", "has no unit")],
)
def test_words_are_no_number(tmp_path, entry, words):
    with pytest.raises(normcalc.Error, match=words):
        sketched(tmp_path, "", PACK.replace("figures:", f"  {entry}\nfigures:"))
