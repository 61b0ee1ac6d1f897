import os
import tempfile

import pytest

import normcalc


def pytest_configure(config):
    """Before any pack is loaded, so that no test touches the user's own cache."""
    folder = tempfile.TemporaryDirectory(prefix="normcalc-cache-", ignore_cleanup_errors=True)
    config.add_cleanup(folder.cleanup)
    os.environ["NORMCALC_CACHE"] = folder.name


@pytest.fixture(autouse=True)
def no_user_library(monkeypatch):
    monkeypatch.delenv("NORMCALC_LIBRARY", raising=False)
    monkeypatch.delenv("NORMCALC_LANG", raising=False)
    monkeypatch.delenv("NORMCALC_LETTERHEAD", raising=False)


@pytest.fixture(scope="session")
def strength():
    return normcalc.load("track-strength")
