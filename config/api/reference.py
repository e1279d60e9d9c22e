"""An OpenAPI document, rearranged for a reader."""

import json
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from django.utils.html import escape, format_html, format_html_join
from django.utils.safestring import SafeString, mark_safe

Json = dict[str, Any]


class Row(NamedTuple):
    name: str
    kind: SafeString
    is_required: bool
    description: SafeString


class Operation(NamedTuple):
    anchor: str
    method: str
    path: str
    description: SafeString
    scopes: list[str]
    parameters: list[Row]
    body: SafeString | None
    reply: tuple[str, SafeString]
    refusals: list[str]
    examples: list[tuple[str, str]]


def prose(text: str) -> SafeString:
    """The only Markdown in the schema is `code`."""
    return mark_safe(re.sub("`([^`]+)`", r"<code>\1</code>", escape(text)))


def sections(document: Json) -> dict[str, list[Operation]]:
    found: dict[str, list[Operation]] = {tag["name"]: [] for tag in document.get("tags", [])}
    for path, methods in (document["paths"] | document.get("webhooks", {})).items():
        for method, operation in methods.items():
            found.setdefault(operation["tags"][0], []).append(_operation(method, path, operation, document))
    return {tag: operations for tag, operations in found.items() if operations}


def shapes(document: Json) -> dict[str, list[Row]]:
    named = document["components"]["schemas"]
    return {name: list(_rows(shape, document)) for name, shape in named.items() if "properties" in shape}


def _operation(method: str, path: str, operation: Json, document: Json) -> Operation:
    status, reply = min(operation["responses"].items())
    request = operation.get("requestBody", {})
    return Operation(
        anchor=operation["operationId"],
        method=method.upper(),
        path=path,
        description=prose(operation.get("description", "")),
        scopes=[scope for option in operation.get("security", []) for scopes in option.values() for scope in scopes],
        parameters=[
            Row(each["name"], _kind(each["schema"], document), "required" in each, prose(each.get("description", "")))
            for each in operation.get("parameters", [])
        ],
        body=_content(request, document) if request else None,
        reply=(status, _content(reply, document)),
        refusals=[code for code in operation["responses"] if code >= "400"],
        examples=[
            (example.get("summary", name), json.dumps(example["value"], indent=2, ensure_ascii=False))
            for message in (request, reply)
            for content in message.get("content", {}).values()
            for name, example in content.get("examples", {}).items()
        ],
    )


def _content(message: Json, document: Json) -> SafeString:
    kinds = [
        _kind(content["schema"], document) if "$ref" in content["schema"] else media_type
        for media_type, content in message.get("content", {}).items()
    ]
    return format_html_join(" | ", "{}", zip(dict.fromkeys(kinds)))


def _rows(shape: Json, document: Json, prefix: str = "") -> Iterator[Row]:
    for name, field in shape.get("properties", {}).items():
        description = prose(field.get("description") or field.get("title", ""))
        yield Row(prefix + name, _kind(field, document), name in shape.get("required", ()), description)
        yield from _rows(field, document, f"{prefix}{name}.")
        yield from _rows(field.get("items", {}), document, f"{prefix}{name}[].")


def _kind(field: Json, document: Json) -> SafeString:
    if "$ref" in field:
        name = field["$ref"].rpartition("/")[2]
        target = document["components"]["schemas"][name]
        if "properties" in target:
            return format_html('<a href="#type-{0}">{0}</a>', name)
        return _kind(target, document)
    if "enum" in field:
        return format_html_join(" | ", "<code>{}</code>", [(json.dumps(value),) for value in field["enum"]])
    if options := field.get("oneOf") or field.get("anyOf") or field.get("allOf"):
        return format_html_join(" | ", "{}", [(_kind(option, document),) for option in options])
    if isinstance(field.get("type"), list):
        return _kind({"oneOf": [field | {"type": each} for each in field["type"]]}, document)
    if field.get("type") == "array":
        return format_html("[{}]", _kind(field.get("items", {}), document))
    is_formatted = field.get("type") == "string" and "format" in field
    return escape(field["format"] if is_formatted else field.get("type", "any"))
