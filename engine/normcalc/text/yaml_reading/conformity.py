"""A quick proof that data meets a JSON Schema, so that jsonschema is imported only to tell what is wrong."""

from __future__ import annotations

import re
from typing import Any

_TYPES: dict[type, str] = {
    dict: "object",
    list: "array",
    str: "string",
    float: "number",
    bool: "boolean",
    type(None): "null",
}
_REMARKS = ("$schema", "$defs", "title", "description")


def surely_conforms(data: Any, schema: Any) -> bool:
    """False where it does not, and also where the schema has a rule that is not known here."""
    if isinstance(schema, bool):
        return schema
    return all(_meets(data, rule, due, schema) for rule, due in schema.items())


def _meets(data: Any, rule: str, due: Any, schema: dict[str, Any]) -> bool:
    kind = _TYPES[type(data)]
    match rule:
        case "type":
            return kind == due if isinstance(due, str) else kind in due
        case "properties":
            return kind != "object" or all(surely_conforms(data[key], due[key]) for key in data if key in due)
        case "additionalProperties":
            named = schema.get("properties", ())
            return kind != "object" or all(surely_conforms(data[key], due) for key in data if key not in named)
        case "allOf":
            return all(surely_conforms(data, part) for part in due)
        case "items":
            return kind != "array" or all(surely_conforms(item, due) for item in data)
        case "enum":
            # To Python, but not to JSON, true equals 1.
            return any(data == one and isinstance(data, bool) == isinstance(one, bool) for one in due)
        case "required":
            return kind != "object" or all(key in data for key in due)
        case "pattern":
            return kind != "string" or bool(re.search(due, data))
        case "minItems" | "maxItems" | "minProperties" | "maxProperties":
            if kind != ("array" if rule.endswith("Items") else "object"):
                return True
            return bool(len(data) >= due if rule.startswith("min") else len(data) <= due)
    return rule in _REMARKS
