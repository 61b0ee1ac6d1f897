"""Users' text stays text: a document has it just as often as it would have a plain word, and gains no markup."""

import csv
import io
import json
import re
import tempfile
import zipfile
from collections import Counter
from functools import cache
from html.parser import HTMLParser
from pathlib import Path

import openpyxl
import pypdf
from lxml import etree
from markdown_it import MarkdownIt

import normcalc
from fuzz_targets.drawings import require_verified
from support import cli, write_pack

MARKUP = {
    "html": ["<b>", "<script>", "&amp;", "<!--", "-->", '"', "'", "</td>", "</script>"],
    "svg": ["</text>", "]]>", "<![CDATA[", "&#60;", "<svg/>"],
    "typst": ["#x", "#[", "]", "@a", "<a>", "//", "/*", "\\", "~", "--", "...", "\\u{41}"],
    "markdown": ["**a**", "_a_", "`a`", "|", "[a](b)", "![a](b)", "~~a~~", "http://a.b"],
    "word": ["</w:t>", "<w:br/>", "_x0041_", "<r>a</r>", "&P"],
    "mathtext": ["$a$", "$\\b$", "$", "^2"],
    "spreadsheet": ["=1+1", "+A1", "@SUM(A1)", "{=1}", "-A1"],
    "format": ["{}", "{0}", "{page}", "{N}", "{", "}", "{{", "%s", "%", "{%", "\\1", "\\g<0>"],
}
PIECES = [piece for pieces in MARKUP.values() for piece in pieces]
PLACES = ("label", "heading", "choice", "given", "title", "project", "note", "name", "address", "number", "revision")
PLAIN = {place: f"Z{place[:3]}" for place in PLACES}

PACK = """
inputs:
  N: {unit: kN, range: [0, 200]}
  mark: {type: text}
  parts: {type: table, columns: {name: {type: text}, k: {}}}
sections: {ties: {title: Ties, text: "Of {mark}."}}
quantities:
  order: {text: "Order {mark}", section: ties}
checks:
  strength: {each: parts, expr: "parts.k*N <= 90[kN]"}
results: [order]
figures:
  tie: {title: The tie, sketch: tie.svg}
  points:
    title: Parts
    x: {title: k}
    y: {title: k}
    series: [{style: points, x: parts.k, y: parts.k, labels: parts.name}]
"""
SKETCH = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 600 40"><text y="20" font-size="9">{mark}</text></svg>'


def write_rows(path, *rows):
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, quoting=csv.QUOTE_ALL).writerows(rows)


def written(folder, texts, kind, suffix):
    """A sheet or a report, with a text in each place where a user has a say."""
    pack = write_pack(folder, PACK)
    pack.with_name("tie.svg").write_text(SKETCH)
    write_rows(folder / "parts.csv", ["name", "k", texts["heading"]], [texts["label"], 1, "worn"])
    inputs = {"N": "40 kN", "mark": texts["given"], "parts": "parts.csv"}
    case = {place: texts[place] for place in ("title", "project", "note")} | {"pack": "formulas/demo.yaml"}
    office = {place: texts[place] for place in ("name", "address", "number", "revision")}
    (folder / "office.yaml").write_text(json.dumps(office), "utf-8")
    command = ["run", folder / "case.yaml"]
    if kind == "report":
        del inputs["N"], inputs["mark"]
        write_rows(folder / "rows.csv", ["from", "to", texts["heading"]], [0, 5, texts["label"]], [6, 9, "second"])
        command = ["batch", folder / "case.yaml", folder / "rows.csv", "--limit", "N", "--along", "from..to"]
        command += ["--cross", f"mark={texts['choice']},{texts['given']}"]
    (folder / "case.yaml").write_text(json.dumps(case | {"inputs": inputs}), "utf-8")
    outcome = cli(*command, "--letterhead", folder / "office.yaml", "-o", path := folder / f"{kind}.{suffix}")
    if outcome.exit_code == 2:
        raise normcalc.Error(outcome.stderr)
    return path


class Markup(HTMLParser):
    def __init__(self, page):
        super().__init__()
        self.text, self.tags, self.is_shown = "", Counter(), True
        self.feed(page)

    def handle_starttag(self, tag, attrs):
        self.tags[tag] += 1
        self.is_shown = tag not in ("script", "style")
        self.text += dict(attrs).get("alt") or ""

    def handle_data(self, data):
        if self.is_shown:
            self.text += data


def word_parts(data):
    archive = zipfile.ZipFile(io.BytesIO(data))
    names = [name for name in sorted(archive.namelist()) if re.match(r"word/(document|header|footer)\d*\.xml", name)]
    return [etree.fromstring(archive.read(name)) for name in names]


def seen_in(path):
    """The text that a reader sees, without its spaces; and how many elements or formulas there are."""
    data, tags = path.read_bytes(), Counter()
    if path.suffix == ".pdf":
        text = "".join(page.extract_text() for page in pypdf.PdfReader(path).pages)
    elif path.suffix == ".docx":
        parts = word_parts(data)
        # For LibreOffice's sake, an equation has a double prime for a quotation mark and a break after a backslash.
        text = "".join(text for part in parts for text in part.itertext()).translate({0x2033: '"', 0x200B: None})
        tags.update(
            element.tag for part in parts for element in part.iter("{*}p", "{*}br", "{*}hyperlink", "{*}fldChar")
        )
    elif path.suffix == ".xlsx":
        cells = [cell for sheet in openpyxl.load_workbook(path) for row in sheet for cell in row]
        texts = [cell.value.replace("_x005F_", "_") for cell in cells if cell.data_type == "s"]
        text = "".join(each for each in texts if not each.startswith('{"parts"'))
        tags.update("link" if cell.hyperlink else cell.data_type for cell in cells)
    else:
        page = data.decode()
        if path.suffix == ".md":
            # Equations have tests of their own.
            page = MarkdownIt("js-default", {"html": True}).render(
                re.sub(r"(?s)\$\$.*?\$\$|```math.*?```|\$`?\\text\{order[^\n]*", "", page)
            )
        page = Markup(page)
        text, tags = page.text, page.tags
    return squeezed(text), tags


def squeezed(text):
    """A message quotes a backtick as an apostrophe."""
    return "".join(text.split()).replace("`", "'")


@cache
def seen_if_plain(kind, suffix):
    with tempfile.TemporaryDirectory() as folder:
        return seen_in(written(Path(folder), PLAIN, kind, suffix))


def require_text(folder, texts, kind, suffix):
    path = written(folder, texts, kind, suffix)
    (text, tags), (plain_text, plain_tags) = seen_in(path), seen_if_plain(kind, suffix)
    assert any(word in plain_text for word in PLAIN.values())
    for place, typed in texts.items():
        found = re.findall(f".{{,30}}{PLAIN[place]}.{{,30}}", text)
        assert text.count(squeezed(typed)) >= plain_text.count(PLAIN[place]), f"{path.name}: {typed} as {found}"
    assert tags == plain_tags, f"{path.name}: {tags - plain_tags} for {plain_tags - tags} with {texts}"
    if suffix in ("html", "pdf"):
        require_verified(path)


DOCUMENTS = [(kind, suffix) for kind in ("sheet", "report") for suffix in ("html", "pdf", "docx", "xlsx", "md")][:-1]


def users_text(chance, folder):
    texts = {place: chance.choice(PIECES) + word + chance.choice(PIECES) for place, word in PLAIN.items()}
    # A heading that is nearly an input's name gets a remark, and a semicolon would part the values of --cross.
    texts["heading"] = texts["heading"].replace("{N}", "{}")
    texts |= {place: texts[place].replace(";", "") for place in ("choice", "given")}
    require_text(folder, texts, *chance.choice(DOCUMENTS))
