"""The tools of someone who edits a PDF."""

import io
import re
from functools import cache, cached_property

from pypdf import PdfReader, PdfWriter
from pypdf.generic import (
    ArrayObject,
    ByteStringObject,
    ContentStream,
    DecodedStreamObject,
    DictionaryObject,
    FloatObject,
    NameObject,
)


def opened(data):
    return PdfWriter(clone_from=io.BytesIO(data))


def saved(pdf):
    output = io.BytesIO()
    pdf.write(output)
    return output.getvalue()


def pdf_object(plain):
    """From dictionaries, lists, numbers, bytes and names."""
    if type(plain) is dict:
        return DictionaryObject({NameObject(key): pdf_object(value) for key, value in plain.items()})
    if type(plain) is list:
        return ArrayObject(map(pdf_object, plain))
    kinds = {str: NameObject, bytes: ByteStringObject, int: FloatObject, float: FloatObject}
    return kinds[type(plain)](plain) if type(plain) in kinds else plain


def stream(pdf, data, entries):
    made = DecodedStreamObject()
    made.set_data(data if isinstance(data, bytes) else data.encode())
    made.update(pdf_object(entries))
    return pdf._add_object(made)


HELVETICA = {"/Type": "/Font", "/Subtype": "/Type1", "/BaseFont": "/Helvetica"}


def form(pdf, code):
    return stream(pdf, code, {"/Subtype": "/Form", "/BBox": [0, 0, 50, 20], "/Resources": {"/Font": {"/H": HELVETICA}}})


@cache
def letters_of(meanings):
    pairs = re.findall(r"<(\w{4})> <(\w+)>", meanings.decode().partition("beginbfchar")[2])
    return {bytes.fromhex(code): bytes.fromhex(text).decode("utf-16-be") for code, text in pairs}


class Run:
    """A piece of text as typst paints it. `operands` has those of the last operator of each kind before it."""

    def __init__(self, font, operands, shown):
        self.font, self.operands, self.shown = font, operands, shown
        self.x, self.y = map(float, operands["cm"][4:])
        parts = shown[0] if isinstance(shown[0], list) else shown
        codes = b"".join(part.original_bytes for part in parts if isinstance(part, str | bytes))
        self.letters = letters_of(font["/ToUnicode"].get_data())
        self.text = "".join(self.letters.get(code, "") for code in re.findall(b"(?s)..", codes))

    def codes(self, text):
        codes = {letter: code for code, letter in self.letters.items()}
        return ByteStringObject(b"".join(codes[letter] for letter in text))

    def retype(self, text):
        self.text = text
        self.shown[0] = ArrayObject([self.codes(text)]) if isinstance(self.shown[0], list) else self.codes(text)

    def set(self, operator, position, *numbers):
        self.operands[operator][position : position + len(numbers)] = map(FloatObject, numbers)


class Forgery:
    """The first page of a PDF, open for editing."""

    def __init__(self, data):
        self.pdf = opened(data)
        self.page = self.pdf.pages[0]
        self.resources = self.page["/Resources"]
        self.content = ContentStream(self.page.get_contents(), self.pdf)
        self.operations = self.content.operations

    @cached_property
    def runs(self):
        latest, found = {}, []
        for operands, name in self.operations:
            latest[name.decode()] = operands
            if name in (b"Tj", b"TJ"):
                found.append(Run(self.resources["/Font"][latest["Tf"][0]], dict(latest), operands))
        return found

    def run(self, text, position=0):
        """Of the runs that hold `text`."""
        return [run for run in self.runs if text in run.text][position]

    def retype(self, old, new, position=0):
        """Letter for letter, since in a formula each digit is a run of its own."""
        letters = [(run, at) for run in self.runs for at in range(len(run.text))]
        text = "".join(run.text for run in self.runs)
        start = [found.start() for found in re.finditer(re.escape(old), text)][position]
        for (run, at), letter in zip(letters[start:], new, strict=False):
            run.retype(run.text[:at] + letter + run.text[at + 1 :])

    def provide(self, kind, name, resource):
        named = self.resources.setdefault(NameObject(kind), DictionaryObject()).get_object()
        named[NameObject(name)] = pdf_object(resource)

    def parsed(self, code):
        return ContentStream(stream(self.pdf, code, {}), self.pdf).operations

    def paint(self, text, code, is_first=False):
        """`code` is painted last or first, with its origin at the start of `text`."""
        self.provide("/Font", "/H", HELVETICA)
        run, at = self.run(text), 0 if is_first else len(self.operations)
        self.operations[at:at] = self.parsed(f"q 1 0 0 1 {run.x} {run.y} cm {code} Q")

    def precede(self, text, code):
        """`code` goes just before the text object of `text`, so that it holds for that alone."""
        shown = self.run(text).shown
        at = next(at for at, (operands, _) in enumerate(self.operations) if operands is shown)
        start = max(before for before in range(at) if self.operations[before][1] == b"BT")
        self.operations[start:start] = self.parsed(code)

    def annotate(self, text, entries):
        """The annotation lies over `text`."""
        run = self.run(text)
        self.annotate_at([run.x - 2, run.y - 3, run.x + 48, run.y + 12], entries)

    def annotate_at(self, box, entries):
        note = self.pdf._add_object(pdf_object({"/Type": "/Annot", "/Rect": box, **entries}))
        self.page.setdefault(NameObject("/Annots"), ArrayObject()).get_object().append(note)

    def saved(self):
        self.content.operations = self.operations
        self.page.replace_contents(self.content)
        return saved(self.pdf)


def copied(data, pages):
    """These pages, in a new file with no tags or links, which is read in a fraction of the time."""
    source, pdf = PdfReader(io.BytesIO(data)), PdfWriter()
    for page in source.pages[pages]:
        pdf.add_page(page, excluded_keys=["/Annots"])
    pdf.add_attachment("record.json", source.attachments["record.json"][0])
    pdf.add_metadata(source.metadata)
    pdf.root_object[NameObject("/Lang")] = source.root_object["/Lang"]
    return saved(pdf)
