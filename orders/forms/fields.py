"""Form fields that never guess. The services clean their input with them, so pages and the API refuse the same."""

import re
import sys
from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from typing import Any

from babel.numbers import is_currency
from django import forms
from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from catalog.units.numbers import UnreadableError
from catalog.units.style import NEUTRAL, Style
from config.problems import FieldError, InvalidInputError, unknown_fields
from orders.money import LARGEST_AMOUNT, read_decimal, typed_as
from sizing.fields.field import read_text

LARGEST_QUANTITY = 1_000_000
# Controls, and marks that reverse the text after them, with which a name could disguise what is printed next.
_UNSEEN = re.compile("[\x7f-\x84\x86-\x9f\u202a-\u202e\u2066-\u2069]")
# Other systems write a count as "2.0" or "2.00". With three zeros it might be thousands.
_WHOLE = re.compile("([0-9]{1,18})(?:[.,](?!000$)0+)?")


def _plain_text(value: object) -> str:
    if value is None:
        return ""
    try:
        return _UNSEEN.sub("", read_text(value, sys.maxsize))
    except UnreadableError as error:
        raise ValidationError(str(error), error.code) from error


class OneLine(forms.CharField):
    """Safe in a mail header: every run of white space becomes one space."""

    def __init__(self, *, max_length: int = 200, **options: Any) -> None:
        super().__init__(max_length=max_length, **options)

    def to_python(self, value: object) -> str:
        return " ".join(_plain_text(value).split())


class Paragraphs(forms.CharField):
    def __init__(self, *, max_length: int = 5000, rows: int = 3, **options: Any) -> None:
        super().__init__(max_length=max_length, widget=forms.Textarea({"rows": rows}), **options)

    def to_python(self, value: object) -> str:
        return "\n".join(_plain_text(value).splitlines()).strip()


class Email(forms.EmailField):
    def __init__(self, **options: Any) -> None:
        super().__init__(max_length=254, **options)

    def to_python(self, value: object) -> str:
        return _plain_text(value).strip()


class Currency(OneLine):
    def to_python(self, value: object) -> str:
        code = super().to_python(value).upper()
        if code and not is_currency(code):
            raise ValidationError(_("Give a currency's three-letter code, such as EUR."), "invalid")
        return code


class Count(forms.Field):
    """Django's own would read "1.000" as one."""

    def __init__(self, *, low: int = 1, high: int = LARGEST_QUANTITY, **options: Any) -> None:
        super().__init__(widget=forms.TextInput({"inputmode": "numeric", "autocomplete": "off"}), **options)
        self.low, self.high = low, high

    def to_python(self, value: object) -> int | None:
        if value is None or (isinstance(value, str) and not value.strip()):
            return None
        if isinstance(value, str) and (whole := _WHOLE.fullmatch(value.strip())):
            value = int(whole[1])
        if isinstance(value, float) and value.is_integer():
            value = int(value)
        if not isinstance(value, int) or isinstance(value, bool):
            raise ValidationError(_("Give a whole number, in digits only."), "invalid")
        if not self.low <= value <= self.high:
            message = _("This must be between {low} and {high}.")
            raise ValidationError(message.format(low=self.low, high=self.high), "out_of_range")
        return value


class Amount(forms.Field):
    style = NEUTRAL

    def __init__(self, *, largest: Decimal = LARGEST_AMOUNT, **options: Any) -> None:
        super().__init__(widget=forms.TextInput({"inputmode": "decimal", "autocomplete": "off"}), **options)
        self.largest = largest

    def to_python(self, value: object) -> Decimal | None:
        if value is None or (isinstance(value, str) and not value.strip()):
            return None
        try:
            return read_decimal(value, self.style, largest=self.largest)
        except UnreadableError as error:
            raise ValidationError(str(error), error.code) from error

    def prepare_value(self, value: Any) -> Any:
        return typed_as(value, self.style) if isinstance(value, Decimal) else value


class Day(forms.Field):
    """Year first only: 03/04 is March to one reader and April to another."""

    widget = forms.DateInput({"type": "date"}, format="%Y-%m-%d")

    def to_python(self, value: object) -> date | None:
        if value is None or value == "":
            return None
        try:
            return date.fromisoformat(str(value).strip())
        except ValueError as error:
            raise ValidationError(_("Give a date such as 2030-01-31."), "invalid") from error


class Form(forms.Form):
    def __init__(self, *args: Any, style: Style = NEUTRAL, **options: Any) -> None:
        super().__init__(*args, **options)
        for field in self.fields.values():
            if isinstance(field, Amount):
                field.style = style

    def faults(self, path: str = "") -> list[FieldError]:
        return [
            FieldError(path + name, error.code or "invalid", error.messages[0])
            for name, errors in self.errors.as_data().items()
            for error in errors
        ]


def cleaned(
    form_class: type[Form], data: object, errors: list[FieldError], path: str = "", *, also: tuple[str, ...] = ()
) -> dict[str, Any]:
    """The readable fields of one object, with those named in `also` untouched. Its faults are added to `errors`."""
    if not isinstance(data, Mapping):
        errors.append(FieldError(path, "invalid", _("Give an object of named fields.")))
        return {}
    prefix, known = f"{path}." if path else "", [*form_class.base_fields, *also]
    errors += unknown_fields(data, known, prefix)
    form = form_class(dict(data))
    errors += form.faults(prefix)
    return form.cleaned_data | {name: data.get(name) for name in also}


def entries(data: object, errors: list[FieldError], path: str, *, most: int) -> list[tuple[str, object]]:
    """Each entry of a list that may not be empty, with its path."""
    if isinstance(data, list) and 0 < len(data) <= most:
        return [(f"{path}[{index}]", entry) for index, entry in enumerate(data)]
    code = "required" if not data else "too_many" if isinstance(data, list) else "invalid"
    errors.append(FieldError(path, code, _("Give from 1 to {limit} lines.").format(limit=most)))
    return []


def valid(form_class: type[Form], data: object) -> dict[str, Any]:
    """The cleaned fields. Raises InvalidInputError."""
    errors: list[FieldError] = []
    fields = cleaned(form_class, data, errors)
    if errors:
        raise InvalidInputError(errors)
    return fields
