"""Answers as query strings and form data. A result's address holds its whole requirement, in neutral spelling."""

import re
from collections import defaultdict
from collections.abc import Mapping
from typing import Any
from urllib.parse import urlencode

from django.http import QueryDict
from django.urls import reverse

from sizing.fields import FIELDS

_LOAD_FIELD = re.compile(r"loads\[([0-9]{1,4})\]\.(.+)")
# Mail programs and social sites add these to links.
_TRACKING = re.compile(r"utm_\w+|fbclid|gclid")


def flatten(answers: Mapping[str, Any]) -> list[tuple[str, str]]:
    """Name and value pairs. A load's field is named as its errors are: `loads[0].mass`."""
    pairs = []
    for name, value in answers.items():
        if name == "loads" and isinstance(value, list):
            for at, load in enumerate(value):
                pairs += [(f"loads[{at}].{key}", text) for key, answer in load.items() for text in _texts(answer)]
        else:
            pairs += [(name, text) for text in _texts(value)]
    return pairs


def _texts(answer: object) -> list[str]:
    if isinstance(answer, bool):
        return ["yes" if answer else "no"]
    return [] if answer is None else [str(each) for each in (answer if isinstance(answer, list) else [answer])]


def unflatten(data: QueryDict) -> dict[str, Any]:
    """The answers in a query or form. Names that start with _ steer the page, and are not answers."""
    answers: dict[str, Any] = {}
    loads: dict[int, dict[str, Any]] = defaultdict(dict)
    for name, values in data.lists():
        if name.startswith("_") or name == "csrfmiddlewaretoken" or _TRACKING.fullmatch(name):
            continue
        filled = [value for value in dict.fromkeys(values) if value.strip()]
        # A repeated single answer stays a list, which the field then refuses instead of picking one.
        many = (len(filled) > 1 and name != "loads") or (name in FIELDS and FIELDS[name].type == "choices")
        value = filled if many else "".join(filled)
        if found := _LOAD_FIELD.fullmatch(name):
            loads[int(found[1])][found[2]] = value
        elif filled:
            answers[name] = value
    return answers | ({"loads": [loads[index] for index in sorted(loads)]} if loads else {})


def query_string(neutral_answers: Mapping[str, Any]) -> str:
    return urlencode(flatten(neutral_answers))


def results_url(neutral_answers: Mapping[str, Any], product: str | None = None) -> str:
    path = reverse("result", args=[product]) if product else reverse("results")
    return f"{path}?{query_string(neutral_answers)}"
