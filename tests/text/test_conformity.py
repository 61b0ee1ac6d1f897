"""The quick proof that a file meets its schema, with jsonschema as the judge."""

import json
import random

import jsonschema
import pytest
import yaml

from normcalc.text.yaml_reading.conformity import surely_conforms
from normcalc.text.yaml_reading.schemas import _schema
from support import EXAMPLES, PACKS, ROOT

ODD_VALUES = [None, True, False, 1.0, 2.0, 0.5, "", "all", "a b", "linear", [], ["a"], ["a"] * 3, [[]], {}, {"en": "a"}]


def data_of(path):
    return json.loads(json.dumps(yaml.load(path.read_text("utf-8"), yaml.CSafeLoader), default=str), parse_int=float)


def spoilt(data, chance):
    """One branch of the data, with a value changed, a key added or a key dropped somewhere along it."""
    if not isinstance(data, dict | list) or not data or chance.random() < 0.1:
        return chance.choice(ODD_VALUES)
    if isinstance(data, list):
        return [spoilt(chance.choice(data), chance)]
    key = chance.choice(list(data))
    small = {name: value for name, value in data.items() if len(str(value)) < 200}
    if chance.random() < 0.1:
        return small | {"stray": 1.0}
    if chance.random() < 0.1:
        return {name: value for name, value in small.items() if name != key}
    return small | {key: spoilt(data[key], chance)}


@pytest.mark.parametrize(("name", "paths"), [("pack", PACKS), ("case", EXAMPLES)])
def test_it_agrees_with_jsonschema(name, paths):
    judge = jsonschema.Draft202012Validator(json.loads((ROOT / "schemas" / f"{name}.schema.json").read_text("utf-8")))
    whole = [data_of(path) for path in paths]
    assert all(surely_conforms(data, _schema(name)) for data in whole)
    chance = random.Random(1)
    tried = [spoilt(chance.choice(whole), chance) for _ in range(800)]
    judged = [judge.is_valid(data) for data in tried]
    assert [surely_conforms(data, _schema(name)) for data in tried] == judged
    assert 40 < sum(judged) < 760


def test_a_rule_that_it_does_not_know_is_left_to_jsonschema():
    assert not surely_conforms(5.0, {"maximum": 9})
