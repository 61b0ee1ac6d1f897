"""The sheets of the examples, each computed and built once for all the tests of a process."""

import re
import subprocess
from functools import cache

import normcalc
from normcalc.sheets.content.calculation import sheet_document
from normcalc.sheets.document import Banner, Heading, Paragraph, Picture, Step, Table, plain_text
from normcalc.text.files import read_source
from normcalc.text.yaml_reading.yaml_nodes import top_level_text
from support import EXAMPLES, program

PROGRAM_TEXT = re.compile(
    r"\b(len|range|zip|linspace|interp|cumsum|previous|given|present|passes|sum|linsolve|\w+_by)\("
    r"|[\w)]\[|\[[−\d][^\];,]*\]|\[(Table|Таблиця)|\*\*|==|[<>!]=|\bfor \w+ in\b.*\]"
)


def _one_of_each_pack():
    packs = {case: top_level_text(read_source(case), "pack") for case in EXAMPLES}
    namesakes_last = sorted(EXAMPLES, key=lambda case: case.stem == packs[case])
    return sorted({packs[case]: case for case in namesakes_last}.values())


# Setting a whole sheet in pages is slow, so that is done for these alone.
MAIN_EXAMPLES = _one_of_each_pack()


@cache
def record_of(case):
    return normcalc.load(case).run()._record


@cache
def document_of_example(case, language, detail="full", with_figures=False):
    return sheet_document(record_of(case), language, with_figures, detail)


def lines_of(document):
    """All that a document says, as plain text: a line for each step, paragraph or row."""
    return [" | ".join(filter(None, map(plain_text, texts))) for block in document.blocks for texts in _texts(block)]


def _texts(block):
    match block:
        case Heading():
            return [[(block.text,)]]
        case Paragraph():
            return [[block.text]]
        case Banner():
            return [[(block.text,), block.detail]]
        case Table():
            return [[block.caption], block.header, *block.rows]
        case Step():
            return [[block.title, (block.equation,), block.support, *block.remarks]]
        case Picture():
            return [[(block.description,)]]


def program_text_in(document):
    """What a case typed is shown as it was typed, and a pack's prose is its author's."""
    steps = [block for block in document.blocks if isinstance(block, Step)]
    tables = [block for block in document.blocks if isinstance(block, Table)]
    texts = [text for step in steps for text in ((step.equation,), step.support, *step.remarks)]
    texts += [cell for table in tables for cells in (table.header, *table.rows) for cell in cells]
    set_by_us = [plain_text(tuple(part for part in text if not hasattr(part, "style"))) for text in texts]
    return [text for text in set_by_us if PROGRAM_TEXT.search(text)]


def printed_by_libreoffice(files, folder):
    """Each Word file, by its name, as a PDF in the folder."""
    office = program("soffice", "libreoffice")
    for name, data in files.items():
        (folder / f"{name}.docx").write_bytes(data)
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [office, profile, "--headless", "--convert-to", "pdf", *(f"{name}.docx" for name in files)]
    subprocess.run(command, cwd=folder, check=True, capture_output=True, timeout=900)
    return folder
