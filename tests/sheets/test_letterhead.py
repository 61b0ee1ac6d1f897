"""The letterhead, the three lengths, and the PDF as an archive keeps it."""

import io
import json
import shutil
import subprocess
import zipfile

import docx
import pytest
from PIL import Image
from pypdf import PdfReader

import normcalc
from support import cli, write_pack

PACK = """
title: A tie
inputs: {N: {title: Force, unit: kN}}
sections: {forces: Forces}
quantities:
  N_d: {title: Design force, unit: kN, expr: 1.5*N, section: forces}
checks:
  strength: {title: Strength, expr: "N_d <= 90[kN]"}
results: [N_d]
"""
OFFICE = "name: {en: <b>Ties</b> & Co, uk: Тяжі}\naddress: 1 Example Street\nnumber: T-1\nrevision: A\nlogo: logo.png\n"
SVG = """<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 3">
<script>secret()</script><rect width="9" height="3"/></svg>"""


@pytest.fixture
def folder(tmp_path, monkeypatch):
    write_pack(tmp_path, PACK)
    (tmp_path / "case.yaml").write_text("pack: formulas/demo.yaml\ntitle: Tie 7\nrevision: C\ninputs: {N: 40 kN}\n")
    (tmp_path / "office.yaml").write_text(OFFICE, "utf-8")
    Image.new("CMYK", (90, 30), (0, 200, 200, 0)).save(tmp_path / "logo.png", "JPEG")
    monkeypatch.chdir(tmp_path)
    return tmp_path


def pages_of(path):
    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]


def test_the_letterhead_is_set_once_and_is_in_every_format(folder, monkeypatch):
    monkeypatch.setenv("NORMCALC_LETTERHEAD", "office.yaml")
    outputs = [part for suffix in ("pdf", "html", "docx", "md", "json") for part in ("-o", f"sheet.{suffix}")]
    assert cli("run", "case.yaml", *outputs).exit_code == 0
    assert json.loads((folder / "sheet.json").read_bytes())["case"]["letterhead"]["number"] == "T-1"
    assert pages_of("sheet.pdf")[0].startswith("<b>Ties</b> & Co 1 Example Street")
    assert "Number T-1 Revision C" in pages_of("sheet.pdf")[0]
    assert len(PdfReader("sheet.pdf").pages[0].images) == 1
    for suffix in ("html", "md"):
        text = (folder / f"sheet.{suffix}").read_text("utf-8")
        assert "&lt;b&gt;Ties&lt;/b&gt;" in text and "data:image/png;base64," in text
    file = docx.Document("sheet.docx")
    assert file.sections[0].header.paragraphs[0].text == "<b>Ties</b> & Co · Tie 7\tT-1, rev. C"
    assert len(file.inline_shapes) == 1


@pytest.mark.parametrize("detail", ["summary", "calculation", "full"])
@pytest.mark.parametrize("suffix", ["html", "pdf"])
def test_every_length_verifies_without_the_letterhead_file(folder, detail, suffix):
    cli("run", "case.yaml", "--letterhead", "office.yaml", "--detail", detail, "--lang", "uk", "-o", f"sheet.{suffix}")
    (folder / "office.yaml").unlink()
    assert "2. Page: OK" in cli("verify", f"sheet.{suffix}").stdout


def test_each_length_adds_to_the_one_before(folder):
    result, parts = normcalc.load("case.yaml").run(), ["Strength", "Force", "## Calculation", "SHA-256"]
    for detail, count in {"summary": 2, "calculation": 3, "full": 4}.items():
        result.save("sheet.md", detail=detail)
        assert [part for part in parts if part in (folder / "sheet.md").read_text("utf-8")] == parts[:count]
    with pytest.raises(normcalc.Error, match="unknown detail"):
        result.save("sheet.md", detail="short")


def test_of_an_svg_logo_only_pixels_reach_a_sheet(folder):
    (folder / "logo.png").write_text(SVG)
    result = normcalc.load("case.yaml", letterhead="office.yaml").run()
    for suffix in ("html", "docx"):
        result.save(f"sheet.{suffix}")
    page = (folder / "sheet.html").read_text("utf-8")
    assert "secret" not in page and "image/svg" not in page
    with zipfile.ZipFile("sheet.docx") as archive:
        (name,) = [name for name in archive.namelist() if "media" in name]
        picture = Image.open(io.BytesIO(archive.read(name)))
    assert picture.format == "PNG" and picture.width == pytest.approx(3 * picture.height, abs=4)


@pytest.mark.parametrize(
    ("file", "text", "message"),
    [
        ("logo.png", "not a picture", "not a whole PNG, JPEG or SVG"),
        ("logo.png", "<svg><broken", "cannot draw an SVG picture"),
        ("office.yaml", "logo: other.png", "no such file"),
        ("office.yaml", "nme: Ties", "name"),
    ],
)
def test_a_bad_letterhead_is_refused(folder, file, text, message):
    (folder / file).write_text(text)
    done = cli("run", "case.yaml", "--letterhead", "office.yaml", "-o", "sheet.html")
    assert done.exit_code == 2 and message in done.stderr
    assert not (folder / "sheet.html").exists()


def test_every_page_has_the_title_and_its_number(folder):
    steps = "".join(f"  q{n}: {{expr: N/2, unit: kN}}\n" for n in range(60))
    write_pack(folder, f"inputs: {{N: {{unit: kN}}}}\nquantities:\n{steps}")
    cli("run", "case.yaml", "--letterhead", "office.yaml", "-o", "sheet.pdf")
    pages = pages_of("sheet.pdf")
    assert len(pages) > 2
    assert all(
        "Tie 7" in page and "T-1" in page and f"Page {n} of {len(pages)}" in page for n, page in enumerate(pages, 1)
    )


@pytest.mark.parametrize(("stated", "expected"), [("date: 31.01.2025\n", "2025-01-31"), ("", "1980-01-01")])
def test_a_pdf_is_tagged_pdf_a_with_bookmarks_its_record_and_the_date_of_its_case(folder, stated, expected):
    (folder / "dated.yaml").write_text(stated + (folder / "case.yaml").read_text())
    cli("run", "dated.yaml", "-o", "sheet.pdf")
    reader = PdfReader("sheet.pdf")
    root, description = reader.root_object, reader.root_object["/Metadata"].get_data().decode()
    assert "<pdfaid:part>3<" in description and "<pdfaid:conformance>A<" in description
    assert root["/MarkInfo"]["/Marked"] and "/StructTreeRoot" in root
    assert [(file["/F"], file["/AFRelationship"]) for file in map(reader.get_object, root["/AF"])] == [
        ("record.json", "/Source")
    ]
    assert [mark.title for mark in reader.outline if not isinstance(mark, list)][:4] == [
        "Main results",
        "Weak evidence and given values",
        "Inputs",
        "Calculation",
    ]
    assert str(reader.metadata.creation_date.date()) == str(reader.metadata.modification_date.date()) == expected


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("verapdf"), reason="veraPDF is not installed")
def test_verapdf_accepts_a_sheet(folder):
    cli("run", "case.yaml", "--letterhead", "office.yaml", "--lang", "uk", "-o", "sheet.pdf")
    done = subprocess.run(
        ["verapdf", "--flavour", "3a", "--format", "text", "sheet.pdf"], capture_output=True, text=True
    )
    assert done.stdout.startswith("PASS")
