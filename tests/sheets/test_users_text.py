"""Users' text stays text in sheets, reports, sketches, letterheads and drawings."""

import csv
import io
import itertools

import pytest

import normcalc
from fuzz_targets.markup import DOCUMENTS, PLAIN, require_text, seen_in, squeezed
from fuzz_targets.trusses import KING_POST

pytestmark = pytest.mark.slow

# One of each kind that a careless writer would act on.
WORST = ["=1+1<b>", "$\\b$`a`", "{0}</text>", "#[**a**", "</w:t>%s", "{page}|\\", "]]>&amp;"]


@pytest.mark.parametrize(("kind", "suffix"), DOCUMENTS)
def test_in_every_place_of_every_document(tmp_path, kind, suffix):
    texts = {place: markup + word for (place, word), markup in zip(PLAIN.items(), itertools.cycle(WORST))}
    require_text(tmp_path, texts, kind, suffix)


@pytest.mark.parametrize("suffix", ["html", "pdf", "docx"])
def test_in_the_names_of_a_truss(tmp_path, suffix):
    names = dict(zip(["A", "B", "D", "left", "post", "full", "snow"], WORST, strict=True))

    def renamed(table):
        header, *rows = csv.reader(table.splitlines())
        csv.writer(text := io.StringIO()).writerows(
            [header, *([names.get(cell, cell) for cell in row] for row in rows)]
        )
        return text.getvalue()

    tables = {name: renamed(table) for name, table in KING_POST.items()}
    result = normcalc.load("steel-truss").run(tables | {"self_weight": "own", "R_y": "240 MPa"})
    result.save(tmp_path / f"sheet.{suffix}", detail="calculation")
    text, tags = seen_in(tmp_path / f"sheet.{suffix}")
    assert [name for name in WORST if squeezed(name) not in text] == []
    assert "b" not in tags
