"""The sheets of the examples, each computed and built once for all the tests of a process."""

import subprocess
from functools import cache

import normcalc
from normcalc.sheets.content.calculation import sheet_document
from normcalc.sheets.document import Banner, Heading, Paragraph, Picture, Step, Table, plain_text
from normcalc.text.files import read_source
from normcalc.text.yaml_nodes import top_level_text
from support import EXAMPLES, program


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


def printed_by_libreoffice(files, folder):
    """Each Word file, by its name, as a PDF in the folder."""
    office = program("soffice", "libreoffice")
    for name, data in files.items():
        (folder / f"{name}.docx").write_bytes(data)
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [office, profile, "--headless", "--convert-to", "pdf", *(f"{name}.docx" for name in files)]
    subprocess.run(command, cwd=folder, check=True, capture_output=True, timeout=900)
    return folder
