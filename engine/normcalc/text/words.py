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

    def entry(self) -> str | dict[str, str]:
        """As a record holds a user's text."""
        return {"en": self.en, "uk": self.uk} if self.uk else self.en

    @staticmethod
    def stored(entry: str | dict[str, str]) -> Words:
        return Words(**entry) if isinstance(entry, dict) else Words(entry)

    def __bool__(self) -> bool:
        return bool(self.en or self.uk)

    def __str__(self) -> str:
        return self.say("en")
