"""How well a formula, table or row is supported by its source."""

from __future__ import annotations

from dataclasses import dataclass

from normcalc.text.words import Words

STATUSES = ("printed", "derived", "corrected", "reconstructed", "secondhand", "estimate", "unverified")
FIRST_WEAK = STATUSES.index("corrected")


@dataclass(frozen=True)
class Evidence:
    """An empty `status` claims nothing: the step adds no knowledge of its own, as a look-up or a user's value."""

    status: str = ""
    source: Words = Words()
    note: Words = Words()

    @property
    def weakness(self) -> int:
        return STATUSES.index(self.status) if self.status else 0

    @property
    def is_weak(self) -> bool:
        return self.weakness >= FIRST_WEAK
