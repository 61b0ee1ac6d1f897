"""Messages in Ukrainian.

The engine words every message in English, since records and examples keep it so, and joins them freely: a subject, a
row, a cause, a hint. They are translated only when shown, by finding in the text the templates of `uk.po`.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache, cached_property
from importlib import resources

from normcalc.text.errors import Error
from normcalc.text.words import Words

_HOLE = re.compile(r"\{([0-9]+)\}")
_WORD = re.compile(r"[A-Za-z]+")
# A hole holds a part of one line, and never half of what stands in backticks.
_FILLING = r"((?:[^`\n]|`[^`\n]*`)*?)"
# As in `V: Speed (km/h)` or `Turnouts; Braking; Fire`, outside backticks.
_LISTED_TITLE = re.compile(r"(?<=[:;] )[A-Z][a-z]+(?=(?:;| \(|\.?$)(?:[^`]|`[^`]*`)*$)")
_DONE = re.compile("\0([0-9]+)\0")
_MOST_CHARACTERS = 5000


@dataclass(frozen=True)
class _Template:
    english: str
    ukrainian: str

    @cached_property
    def words(self) -> list[str]:
        return _WORD.findall(self.english.replace("(s)", ""))

    @cached_property
    def weight(self) -> int:
        return len(_HOLE.sub("", self.english))

    @cached_property
    def core(self) -> _Template:
        """Without the holes at its ends. Nothing tells how far those reach, so their text stays where it is."""
        english, ukrainian = self.english, self.ukrainian
        if first := _HOLE.match(english):
            english, ukrainian = english.removeprefix(first[0]), ukrainian.removeprefix(first[0])
        if last := re.search(r"\{[0-9]+\}$", english):
            english, ukrainian = english.removesuffix(last[0]), ukrainian.removesuffix(last[0])
        return _Template(english, ukrainian)

    @cached_property
    def pattern(self) -> re.Pattern[str]:
        literals = (re.escape(literal).replace(r"\(s\)", "s?") for literal in _HOLE.split(self.english)[0::2])
        before = r"(?<![\w-])" if self.english[0].isalnum() else ""
        after = r"(?![\w-])" if re.search(r"(\w|\(s\))$", self.english) else ""
        return re.compile(before + _FILLING.join(literals) + after)

    def found_in(self, text: str) -> re.Match[str] | None:
        for match in self.pattern.finditer(text):
            before, after = text[: match.start()], text[match.end() :]
            # A small word between other words may be the user's own, as in a layer named `sand and clay`.
            is_doubtful = len(self.words) == 1 and re.search("[A-Za-z]{3} *$", before) and re.match(" *[A-Za-z]", after)
            if before.count("`") % 2 == 0 and not is_doubtful:
                return match
        return None

    def filled(self, match: re.Match[str], translate: Callable[[str], str]) -> str:
        fillings = dict(zip(_HOLE.findall(self.english), match.groups(), strict=True))
        return _HOLE.sub(lambda hole: translate(fillings[hole[1]]), self.ukrainian)


class _Phrasebook:
    """A text of one word is translated only where it stands alone, since it could be a name or a choice."""

    def __init__(self, pairs: Iterable[tuple[str, str]]) -> None:
        self.whole = dict(pairs)
        self.titles = {word: said for word, said in self.whole.items() if word.isalpha() and word.istitle()}
        self.by_word: dict[str, list[_Template]] = {}
        for template in (_Template(*pair) for pair in self.whole.items()):
            if template.words and " " in template.english:
                self.by_word.setdefault(max(template.words, key=len), []).append(template)


class Translator:
    """`own` are the texts of the pack, which messages quote."""

    def __init__(self, language: str, own: Iterable[Words] = ()) -> None:
        self._books: list[_Phrasebook] = []
        if language == "uk":
            # One that has no Ukrainian is kept as it is, rather than translated word by word.
            plain = (words for words in own if not re.search(r"\0|\{[0-9]", words.en + words.uk))
            pairs = ((words.en.rstrip("."), words.say("uk").rstrip(".")) for words in plain)
            self._books = [_Phrasebook(pairs), _catalogue()]

    def __call__(self, text: str) -> str:
        if not self._books:
            return text
        return "\n".join(map(self._line, text.split("\n")))

    def error(self, error: Error) -> Error:
        """The lines that it quotes stay as they are."""
        translated = Error(self(error.message), error.place, self(error.hint), subject=error.subject)
        translated.marks = tuple((place, self(label)) for place, label in error.marks)
        translated.parts, translated.missing = tuple(map(self.error, error.parts)), error.missing
        return translated

    def _line(self, text: str) -> str:
        if len(text) > _MOST_CHARACTERS or "\0" in text:
            return text
        done: list[str] = []
        text = self._marked(text, done)
        while "\0" in text:
            text = _DONE.sub(lambda mark: done[int(mark[1])], text)
        return text

    def _marked(self, text: str, done: list[str]) -> str:
        """The template with the most text of its own goes first. A mark then stands for it, within any larger one."""
        for book in self._books:
            if text in book.whole:
                return _mark(book.whole[text], done)
        text = _LISTED_TITLE.sub(lambda word: self._own_title(word[0], done), text)
        words = {form for word in _WORD.findall(text) for form in (word, word.removesuffix("s"))}
        likely = [template for book in self._books for word in sorted(words) for template in book.by_word.get(word, ())]
        for template in sorted(likely, key=lambda each: -each.weight):
            while words.issuperset(template.words) and (match := template.core.found_in(text)):
                translated = template.core.filled(match, lambda filling: self._marked(filling, done))
                text = text[: match.start()] + _mark(translated, done) + text[match.end() :]
        return text

    def _own_title(self, word: str, done: list[str]) -> str:
        titles = self._books[0].titles
        return _mark(titles[word], done) if word in titles else word


def _mark(translated: str, done: list[str]) -> str:
    done.append(translated)
    return f"\0{len(done) - 1}\0"


@cache
def _catalogue() -> _Phrasebook:
    import polib

    entries = polib.pofile(resources.files(__package__).joinpath("uk.po").read_text("utf-8")).translated_entries()
    return _Phrasebook((entry.msgid, entry.msgstr) for entry in entries if entry.msgid != entry.msgstr)
