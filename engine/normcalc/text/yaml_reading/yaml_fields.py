"""The fields of a YAML mapping that packs and cases share: wording, flags and lists of single values."""

from __future__ import annotations

from normcalc.text.numbers import read_truth
from normcalc.text.words import Words
from normcalc.text.yaml_reading.yaml_nodes import Mapping, Node, Scalar


def words(node: Node | None) -> Words:
    if isinstance(node, Mapping):
        return Words(node.text("en").strip(), node.text("uk").strip())
    return Words(node.text.strip()) if isinstance(node, Scalar) and not node.is_null else Words()


def said(entry: Mapping, key: str) -> Words:
    return words(entry.entries.get(key))


def flag(entry: Mapping, key: str) -> bool:
    return bool(read_truth(entry.text(key)))


def scalars(entry: Mapping, key: str) -> list[Scalar]:
    return [item for item in entry.items(key) if isinstance(item, Scalar)]
