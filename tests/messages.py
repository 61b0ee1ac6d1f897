"""Finds the messages in the engine. As a script, it brings the Ukrainian catalogue up to date with them."""

import ast
import re
from itertools import count
from pathlib import Path

import polib

from normcalc.units.known_units import AMBIGUOUS

ENGINE = Path(__file__).parents[1] / "engine" / "normcalc"
CATALOGUE = ENGINE / "text" / "uk.po"

# What an engineer's or an auditor's case or file can provoke. Messages for editors stay English.
SPEAKING = [
    *("text", "units", "tabular", "cases", "procedures", "evaluation", "studies", "audit", "api", "web", "cli"),
    *("packs/library/catalogue.py", "packs/library/loading.py", "packs/library/folders.py"),
    "packs/library/request.py",
    *(
        "expressions/functions.py",
        "sheets/formats.py",
        "sheets/svg_process.py",
        "sheets/report/batch_outputs.py",
        "sheets/content/sweep_page.py",
    ),
]
SILENT = [
    *("cli/editor.py", "web/trial_editions.py", "units/known_units.py", "procedures/frames/declarations.py"),
    *("audit/statements/vocabulary.py", "audit/pdf/letter_shapes.py"),
]
# Words that stand alone in the code, where nothing tells them from names.
LONE_WORDS = [
    *("above {0}", "below {0}", "{0} and {1}", "{0} or {1}", "{0} to {1}", "Today", "Gaps", "Overlaps"),
    *("node", "member", "segment {0}", "OK", "FAILED", "DIFFER", "1. Values", "2. Page", "3. Norms"),
    *("No space left on device", "Permission denied", "No such file or directory", "Is a directory"),
    *("{0}, but the inputs give {1}", "the step {0}", "the check {0}", "{0} is missing"),
    *("{0} check(s)", "{0} result(s)", "{0} input(s)"),
]
# Their text is the help, a pattern, or a title that has its own translation.
_NOT_MESSAGES = {
    "option",
    "outputs",
    "Parameter",
    "Procedure",
    "compile",
    "sub",
    "search",
    "match",
    "fullmatch",
    "say",
    "ContextVar",
}
_PROSE = re.compile(r"[A-Za-z]{2,}[,:.]? | [a-z]{2,}")
_CODE = re.compile(r"[\\<а-яіїє]|\(\?|://")
_HOLE = "\0"


def messages():
    """Each template, with the files that hold it and any Ukrainian that stands beside it there."""
    found = {word: ({}, "") for word in LONE_WORDS}
    found |= {hint: ({"units/known_units.py": None}, "") for hint in AMBIGUOUS.values()}
    paths = [path for part in SPEAKING for path in ENGINE.glob(part if part.endswith(".py") else f"{part}/**/*.py")]
    for path in sorted(paths):
        name = path.relative_to(ENGINE).as_posix()
        if name not in SILENT:
            for template, ukrainian in _in(ast.parse(path.read_text("utf-8"))):
                found.setdefault(template, ({}, ukrainian))[0][name] = None
    return found


def _in(node):
    called = getattr(node.func, "id", getattr(node.func, "attr", "")) if isinstance(node, ast.Call) else ""
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
        return
    if called == "say" and isinstance(node.func, ast.Name):
        if isinstance(node.args[0], ast.Constant):
            yield _template(node.args[0])[0], ""
    elif called in _NOT_MESSAGES:
        return
    if called == "Words" and len(node.args) == 2 and all(map(_is_text, node.args)):
        template, holes = _template(node.args[0])
        yield template, _template(node.args[1], holes)[0]
    elif _is_text(node):
        template = _template(node)[0]
        if _PROSE.search(re.sub("`[^`]*`", "", template)) and not _CODE.search(template):
            yield template, ""
        for part in (part for part in getattr(node, "values", ()) if isinstance(part, ast.FormattedValue)):
            yield from _in(part.value)
    else:
        for child in ast.iter_child_nodes(node):
            yield from _in(child)


def _is_text(node):
    return isinstance(node, ast.JoinedStr) or (isinstance(node, ast.Constant) and isinstance(node.value, str))


def _template(node, known=None):
    """With `{0}`, `{1}` for what varies, also inside backticks, and `(s)` for a plural. Also what each hole holds."""
    text, sources = "", []
    for part in node.values if isinstance(node, ast.JoinedStr) else [node]:
        if isinstance(part, ast.Constant):
            text += part.value
        elif re.match(r"'s' (\*|if)|'' if .* else 's'$", ast.unparse(part.value)):
            text += "(s)"
        else:
            text += f"{_HOLE}{len(sources)}{_HOLE}"
            sources.append(ast.unparse(part.value))
    holes, numbers = dict(known or {}), count(len(known or ()))

    def numbered(match):
        if _HOLE not in match[0]:
            return match[0]
        held = tuple(sources[int(number)] for number in re.findall(f"{_HOLE}([0-9]+){_HOLE}", match[0]))
        if known is None or held not in holes:
            holes[held] = next(numbers)
        return f"{{{holes[held]}}}"

    return re.sub(f"`[^`]*`|(?:{_HOLE}[0-9]+{_HOLE})+", numbered, text).strip(), holes


def update():
    old = {entry.msgid: entry.msgstr for entry in polib.pofile(CATALOGUE)} if CATALOGUE.exists() else {}
    catalogue = polib.POFile(wrapwidth=0)
    catalogue.metadata = {"Language": "uk", "Content-Type": "text/plain; charset=UTF-8"}
    catalogue.header = (
        "`make messages` brings this up to date. A {0} that opens or ends a message must do so in Ukrainian too."
    )
    for template, (paths, ukrainian) in messages().items():
        places = [(path, "") for path in paths]
        catalogue.append(polib.POEntry(msgid=template, msgstr=old.get(template, ukrainian), occurrences=places))
    catalogue.save(CATALOGUE)
    print(f"{len(catalogue.untranslated_entries())} of {len(catalogue)} messages lack a translation")


if __name__ == "__main__":
    update()
