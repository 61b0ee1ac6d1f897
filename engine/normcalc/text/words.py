"""Text in the languages of the sheets."""

from __future__ import annotations

from dataclasses import dataclass

LANGUAGES = ("en", "uk")
# Cyrillic letters that look like Latin ones, at least as capitals.
LOOKALIKES = str.maketrans("авекмнорстхуі", "abekmhopctxyi")


@dataclass(frozen=True)
class Words:
    en: str = ""
    uk: str = ""

    def say(self, language: str) -> str:
        return (self.uk or self.en) if language == "uk" else (self.en or self.uk)

    def __bool__(self) -> bool:
        return bool(self.en or self.uk)

    def __str__(self) -> str:
        return self.say("en")
