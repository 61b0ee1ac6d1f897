"""Validating a YAML document against one of the JSON Schemas, with errors that point into the file."""

from __future__ import annotations

import json
import re
from functools import cache
from typing import Any

from normcalc.text.errors import Error, quoted, suggest, together
from normcalc.text.installation import FORMAT, shipped_root
from normcalc.text.yaml_reading.conformity import surely_conforms
from normcalc.text.yaml_reading.yaml_nodes import Mapping, Node, Scalar, Sequence

_NUMBER = re.compile(r"[+-]?([0-9]+(?:\.[0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]+)?")
_TRUTHS = {"true": True, "True": True, "false": False, "False": False}
_TYPES = {"object": "a mapping of keys", "array": "a list", "string": "a single value"}
_SPLIT = "Inside {...} and [...] YAML splits text at commas: write it on a line of its own, or in quotes."


def schema_errors(root: Node, name: str) -> list[tuple[tuple[str | int, ...], Error]]:
    """Each fault with the path to it."""
    stated = root.scalar("format") if isinstance(root, Mapping) else None
    if stated and re.fullmatch("[0-9]{1,9}", stated.text) and int(stated.text) > FORMAT:
        message = f"this {name} has format {stated.text}, and this normcalc reads up to {FORMAT}"
        raise Error(message, stated.place, "Install a newer normcalc.")
    data = _data(root)
    if surely_conforms(data, _schema(name)):
        return []
    return [found for fault in validator(name).iter_errors(data) for found in _worded(fault, root)]


def validated(root: Node, name: str) -> Mapping:
    if errors := schema_errors(root, name):
        raise together(error for _, error in errors)
    assert isinstance(root, Mapping)
    return root


@cache
def validator(name: str) -> Any:
    import jsonschema

    return jsonschema.Draft202012Validator(_schema(name))


@cache
def _schema(name: str) -> Any:
    schema = json.loads((shipped_root() / "schemas" / f"{name}.schema.json").read_text("utf-8"))
    return _inlined(schema, schema.get("$defs", {}))


def _inlined(schema: Any, definitions: dict[str, Any]) -> Any:
    """References and descriptions cost the validator more than the checks do."""
    if not isinstance(schema, dict):
        return schema
    if "$ref" in schema:
        shared = definitions[schema["$ref"].rpartition("/")[2]]
        own = {key: value for key, value in schema.items() if key not in ("$ref", "description")}
        return (
            {"allOf": [_inlined(own, definitions), _inlined(shared, definitions)]}
            if own
            else _inlined(shared, definitions)
        )
    kept = {key: value for key, value in schema.items() if not (key == "description" and isinstance(value, str))}
    return {key: _inlined(value, definitions) for key, value in kept.items()}


def _data(node: Node) -> Any:
    if isinstance(node, Mapping):
        return {key: _data(value) for key, value in node.entries.items()}
    if isinstance(node, Sequence):
        return [_data(item) for item in node.items]
    if node.is_null:
        return None
    if node.is_plain and _NUMBER.fullmatch(node.text):
        return float(node.text)
    return _TRUTHS.get(node.text, node.text) if node.is_plain else node.text


def _worded(fault: Any, root: Node) -> list[tuple[tuple[str | int, ...], Error]]:
    path = tuple(fault.absolute_path)
    node: Any = root
    place = root.place
    for step in path:
        place = node.keys[step] if isinstance(node, Mapping) else node.items[step].place
        node = node.entries[step] if isinstance(node, Mapping) else node.items[step]
    subject = next((f"`{step}`" for step in reversed(path) if isinstance(step, str)), "the file")
    rule, due = fault.validator, fault.validator_value
    if rule == "additionalProperties":
        known = fault.schema["properties"]
        return [((*path, key), _unknown_key(node, key, known)) for key in node.entries if key not in known]
    if rule == "required":
        return [(path, Error(f"{subject} lacks the key `{key}`", place)) for key in due if key not in node.entries]
    if rule == "enum" and not any(isinstance(one, str) for one in due):
        error = Error(f"{subject} must be a whole number from {due[0]} to {due[-1]}", node.place)
    elif rule == "enum" or (rule == "pattern" and "|" in due):
        options = due.strip("^()$").split("|") if rule == "pattern" else [one for one in due if isinstance(one, str)]
        text = node.text if isinstance(node, Scalar) else "that"
        error = Error(f"{subject} cannot be {quoted(text)}", node.place, suggest(text, options, "It may be"))
    elif rule == "type":
        wanted = " or ".join(words for name, words in _TYPES.items() if name in due)
        hint = "" if isinstance(node, Scalar) else "Text that starts with a bracket needs quotes round it."
        error = Error(f"{subject} must be {wanted}", node.place, hint)
    elif rule == "pattern":
        error = Error(f"{subject} may hold only letters, digits and hyphens", node.place)
    else:
        bound = "at least" if rule.startswith("min") else "at most"
        hint = _SPLIT if bound == "at most" else ""
        error = Error(f"{subject} must have {bound} {due} item{'s' * (due != 1)}", node.place, hint)
    return [(path, error)]


def _unknown_key(node: Mapping, key: str, known: dict[str, Any]) -> Error:
    was_split = key not in node and not suggest(key, known)
    return Error(
        f"unknown key {quoted(key)}", node.keys[key], _SPLIT if was_split else suggest(key, known, "Known keys")
    )
