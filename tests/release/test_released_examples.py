"""The examples of the packs of 1.0.0, run against today's packs of the same names.

corrected/<pack>.csv lists each example that expects a result since corrected, by its title, with the reason.
"""

import csv
from pathlib import Path

import pytest

import normcalc
from normcalc.editing.examples import examples_of
from normcalc.editing.expectations import try_example
from normcalc.packs.choices import match_choice
from normcalc.packs.library.catalogue import Catalogue
from normcalc.packs.library.folders import Folder
from normcalc.packs.library.loading import Loader
from stored import unpacked

RELEASED = ["chimney-wind", "shell-vibration", "steel-flange", "steel-strut", "zinc-coating", "track-buckling"]
RELEASED += ["vehicle-impact", "rail-lateral", "track-strength", "track-strength@tspt", "track-welded"]

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def released(tmp_path_factory):
    folder = unpacked("library", "1.0.0", tmp_path_factory.mktemp("released"))
    return Loader(Catalogue([Folder(folder, "released")]))


def corrected(label):
    path = Path(__file__).with_name("corrected") / f"{label}.csv"
    rows = csv.DictReader(path.read_text("utf-8").splitlines()) if path.exists() else []
    return {row["example"] for row in rows if row["reason"]}


@pytest.mark.parametrize("label", RELEASED)
def test_released_examples_hold(released, label):
    then, now = released.load(released.catalogue.find(label)), normcalc.load(label)._program
    failed = {}
    for example in examples_of(then, released.catalogue.library(then.source)):
        if failures := try_example(now, example)[0]:
            failed[example.title] = [failure.message for failure in failures]
    assert {title: failed[title] for title in failed.keys() - corrected(label)} == {}
    assert corrected(label) - failed.keys() == set(), "these hold, so they are no exceptions"


@pytest.mark.parametrize("label", RELEASED)
def test_released_names_choices_and_aliases_stay(released, label):
    then, now = released.load(released.catalogue.find(label)), normcalc.load(label)._program.model
    for key, item in then.items.items():
        if key not in then.needed:
            continue
        today = now.items[now.synonyms.get(key, key)]
        assert (key, today.unit.text, now.kinds[today.key].rank) == (key, item.unit.text, then.kinds[key].rank)
        for before, after in ((item.choices, today.choices), (item.named, today.named)):
            for word, choice in before.items() if after or item.role == "input" else ():
                spellings = filter(None, (word, *choice.aliases, choice.title.en, choice.title.uk))
                assert {match_choice(spelling, after) for spelling in spellings if match_choice(spelling, before)} == {
                    word
                }, key
