import pytest

import normcalc


@pytest.fixture(autouse=True)
def no_user_library(monkeypatch):
    monkeypatch.delenv("NORMCALC_LIBRARY", raising=False)
    monkeypatch.delenv("NORMCALC_LANG", raising=False)
    monkeypatch.delenv("NORMCALC_LETTERHEAD", raising=False)


@pytest.fixture(scope="session")
def strength():
    return normcalc.load("track-strength")
