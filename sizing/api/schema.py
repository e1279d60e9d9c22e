"""The shapes of a selection, for the OpenAPI schema only. The request's is made from the field definitions."""

from collections.abc import Mapping
from typing import Any

from drf_spectacular.extensions import OpenApiSerializerExtension
from rest_framework import serializers

from catalog.units.kinds import QUANTITIES
from catalog.units.reading import LONGEST_TEXT
from sizing.engine.assessment import CHECK_NAMES
from sizing.engine.checks.outcome import RESULTS, VERDICTS
from sizing.fields import FIELDS
from sizing.fields.field import LONGEST_NOTE, Field
from sizing.fields.loads import LOAD_FIELDS, MOST_LOADS
from sizing.requirements import ALWAYS_NEEDED


def _property(field: Field) -> dict[str, Any]:
    schema: dict[str, Any] = {"title": str(field.label), "description": str(field.help)}
    if field.type == "quantity":
        unit, (low, high) = QUANTITIES[field.quantity].unit, field.bounds
        number = {"type": "number", "minimum": 0 if field.may_be_zero else low, "maximum": high}
        schema["description"] += f" A number in {unit}, or text with a unit." if unit else ""
        return schema | {"oneOf": [number, {"type": "string", "maxLength": LONGEST_TEXT}]}
    choice = {"type": "string", "enum": list(field.choices)}
    by_type: dict[str, dict[str, Any]] = {
        "choice": choice,
        "choices": {"type": "array", "items": choice},
        "flag": {"type": "boolean"},
    }
    return schema | by_type.get(field.type, {"type": "string", "maxLength": LONGEST_NOTE})


def _object(fields: Mapping[str, Field], required: tuple[str, ...]) -> dict[str, Any]:
    properties = {name: _property(field) for name, field in fields.items()}
    return {"type": "object", "properties": properties, "required": list(required), "additionalProperties": False}


class RequirementSerializer(serializers.Serializer[Any]):
    """Stands for a requirement in schemas. `sizing.requirements` does the reading."""


class RequirementSchema(OpenApiSerializerExtension):  # type: ignore[no-untyped-call]
    target_class = RequirementSerializer

    def map_serializer(self, auto_schema: Any, direction: Any) -> dict[str, Any]:
        schema = _object(FIELDS, ALWAYS_NEEDED)
        schema["properties"]["loads"] = {
            "type": "array",
            "maxItems": MOST_LOADS,
            "items": _object(LOAD_FIELDS, ("kind",)),
        }
        return schema


def _figure(unit: str, *, only_for: str = "") -> serializers.FloatField:
    return serializers.FloatField(allow_null=True, required=not only_for, help_text=f"{unit} {only_for}".strip())


class AssumptionSerializer(serializers.Serializer[Any]):
    field = serializers.CharField()
    value = serializers.CharField()
    explanation = serializers.CharField()


class DutySerializer(serializers.Serializer[Any]):
    nominal_torque = _figure("N·m")
    load_torque = _figure("N·m")
    inertia = _figure("kg·m²")
    torque = _figure("N·m")
    work = _figure("J")


class CheckSerializer(serializers.Serializer[Any]):
    check = serializers.ChoiceField(CHECK_NAMES)
    result = serializers.ChoiceField(RESULTS)
    available = serializers.FloatField(allow_null=True)
    unit = serializers.CharField(allow_null=True)
    explanation = serializers.CharField()

    def get_fields(self) -> dict[str, Any]:
        # As a class attribute it would hide the serializer's own `required`.
        return super().get_fields() | {"required": serializers.FloatField(allow_null=True)}


class FeedSerializer(serializers.Serializer[Any]):
    supply = serializers.CharField()
    transformer = serializers.CharField(allow_null=True)
    coil_voltage = serializers.FloatField()
    firm = serializers.BooleanField(help_text="False where a figure behind the match is inferred or missing.")


class NamedProductSerializer(serializers.Serializer[Any]):
    product = serializers.CharField()
    name = serializers.CharField()


class CandidateSerializer(NamedProductSerializer):
    verdict = serializers.ChoiceField(VERDICTS)
    required_torque = _figure("N·m")
    rated_torque = _figure("N·m")
    slip_time = _figure("s")
    total_time = _figure("s")
    angle = _figure("degrees")
    turns = _figure("turns")
    work = _figure("J")
    weight = _figure("kg")
    checks = CheckSerializer(many=True)
    notes = serializers.ListField(child=serializers.CharField())
    supplies = FeedSerializer(many=True)
    brush_holders = serializers.ListField(child=serializers.CharField())
    operations_per_minute = _figure("1/min", only_for="(clutch-brakes)")
    motor_power = _figure("kW", only_for="(clutch-brakes)")
    makers_torque = _figure("N·m", only_for="(clutch-brakes)")
    life_hours = _figure("h", only_for="(clutch-brakes)")
    nil_torque_speed = _figure("rpm", only_for="(centrifugal brakes)")
    rated_speed = _figure("rpm", only_for="(centrifugal brakes)")
    balance_speed = _figure("rpm", only_for="(centrifugal brakes)")
    continuous_heat = _figure("kW", only_for="(centrifugal brakes)")


class ChangeSerializer(serializers.Serializer[Any]):
    field = serializers.CharField()
    bound = serializers.ChoiceField(["at_most", "at_least", "set"])
    value = serializers.JSONField(allow_null=True)
    explanation = serializers.CharField()


class NearMissSerializer(CandidateSerializer):
    changes = ChangeSerializer(many=True)


class SelectionSerializer(serializers.Serializer[Any]):
    catalog_revision = serializers.CharField()
    requirement = RequirementSerializer()
    assumptions = AssumptionSerializer(many=True)
    duty = DutySerializer()
    candidates = CandidateSerializer(many=True)
    near_misses = NearMissSerializer(many=True)
    oil_cooled = NamedProductSerializer(many=True)
