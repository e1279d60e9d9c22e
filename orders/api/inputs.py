"""The shapes of request bodies, for the OpenAPI schema only. They are drawn from the forms that do the reading."""

from typing import Any

from django import forms
from drf_spectacular.extensions import OpenApiSerializerExtension
from rest_framework import serializers

from orders.forms import fields
from orders.forms.quotations import OfferForm, PriceForm, TermsForm
from orders.forms.requests import CustomerForm, DecisionForm, LineForm, MessageForm, ProjectForm
from orders.services.lines import MOST_LINES
from orders.statuses import SET_BY_HAND

Json = dict[str, Any]

_CONFIGURED = {
    "product": {"type": "string", "description": "A product's id."},
    "options": {"$ref": "#/components/schemas/Options"},
    "requirement": {
        "$ref": "#/components/schemas/Requirement",
        "description": "The duty to check it against. For a custom unit, even its required fields may be left out.",
    },
}


class Body(serializers.Serializer[Any]):
    shape: Json


class BodySchema(OpenApiSerializerExtension):  # type: ignore[no-untyped-call]
    target_class = Body
    match_subclasses = True

    def map_serializer(self, auto_schema: Any, direction: Any) -> Json:
        return dict(self.target.shape)


def _property(field: forms.Field) -> Json:
    described: Json = {"title": str(field.label)} if field.label else {}
    if isinstance(field, fields.Count):
        return described | {"type": "integer", "minimum": field.low, "maximum": field.high}
    if isinstance(field, fields.Amount):
        number = {"type": "number", "minimum": 0, "maximum": float(field.largest)}
        return described | {"oneOf": [{"type": "string", "format": "decimal"}, number]}
    if isinstance(field, fields.Day):
        return described | {"type": "string", "format": "date"}
    if isinstance(field, fields.Currency):
        return described | {"type": "string", "pattern": "^[A-Z]{3}$"}
    lengths = {"minLength": int(field.required), "maxLength": getattr(field, "max_length", None)}
    return described | {"type": "string"} | lengths | ({"format": "email"} if isinstance(field, fields.Email) else {})


def _object(properties: Json, *required: str) -> Json:
    return {"type": "object", "properties": properties, "required": list(required), "additionalProperties": False}


def _form(form: type[fields.Form], *required: str, **more: Json) -> Json:
    """A field with an initial value may be left out: the service fills it in."""
    needed = [name for name, field in form.base_fields.items() if field.required and field.initial is None]
    return _object(more | {name: _property(field) for name, field in form.base_fields.items()}, *needed, *required)


def _lines(line: Json) -> Json:
    return {"type": "array", "minItems": 1, "maxItems": MOST_LINES, "items": line}


def _decision(name: str) -> Json:
    return _object({name: _property(DecisionForm.base_fields[name])})


class NewRfq(Body):
    shape = _form(
        ProjectForm, "customer", "lines", customer=_form(CustomerForm), lines=_lines(_form(LineForm, **_CONFIGURED))
    )


class NewDatasheet(Body):
    shape = _object(_CONFIGURED, "product")


class NewMessage(Body):
    shape = _form(MessageForm)


class NewStatus(Body):
    shape = _object({"status": {"type": "string", "enum": [status.value for status in SET_BY_HAND]}}, "status")


class NewQuotation(Body):
    shape = _form(TermsForm, "lines", lines=_lines(_form(OfferForm)))


class NewPrice(Body):
    shape = _form(PriceForm)


class Acceptance(Body):
    shape = _decision("purchase_order")


class Refusal(Body):
    shape = _decision("reason")
