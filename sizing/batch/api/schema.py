"""What the batch routes take, and the shapes of their replies."""

from typing import Any

from django.utils.translation import gettext as _
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from catalog.sheets.encodings import ENCODINGS
from catalog.sheets.limits import LAST_ROW
from catalog.vocabulary import FUNCTIONS
from config.api.bodies import Text
from config.api.problems import FieldErrorSerializer
from sizing.api.schema import RequirementSerializer
from sizing.batch.columns import STATES
from sizing.batch.models import Status
from sizing.batch.outcomes import VERDICTS

Serializer = serializers.Serializer[Any]


def _one_of(words: Any, **options: Any) -> serializers.CharField:
    """Spelled out in place, since the schema's shared lists of these names hold other words."""
    field = extend_schema_field({"type": "string", "enum": list(words)})
    return field(type("Word", (serializers.CharField,), {}))(**options)  # type: ignore[no-any-return]


@extend_schema_field(OpenApiTypes.BINARY)
class _File(serializers.FileField):
    pass


class BatchOptions(Serializer):
    function = serializers.ChoiceField(list(FUNCTIONS), required=False, help_text="For rows that name none.")
    decimal_mark = serializers.ChoiceField([".", ","], required=False, help_text="Detected unless given.")
    units = serializers.ChoiceField(
        ["metric", "us"], required=False, help_text="Of the result files, sentences, and columns that name no unit."
    )


class BatchUploadSerializer(BatchOptions):
    file = _File(allow_empty_file=True, help_text="CSV or XLSX, of at most 20 MB and 100,000 rows.")
    review = serializers.BooleanField(default=False, help_text="Wait for `start`, so that columns can be corrected.")
    sheet = Text(required=False, help_text="Detected unless given.")
    header_row = serializers.IntegerField(min_value=1, max_value=LAST_ROW, required=False)
    encoding = serializers.ChoiceField(list(ENCODINGS), required=False, help_text="Of a CSV file with no mark.")


class ColumnCorrectionSerializer(Serializer):
    column = Text(max_length=3, help_text="Its letter.")
    field = Text(
        allow_null=True, help_text="A field of a requirement, `tag`, `quantity`, `lifting` or `gd2`; null for none."
    )
    unit = Text(required=False, max_length=30, help_text="Of its plain numbers. Unless given, the heading's.")


class BatchStartSerializer(BatchOptions):
    units = None  # type: ignore[assignment]
    columns = ColumnCorrectionSerializer(many=True, required=False)

    def validate_columns(self, columns: list[dict[str, Any]]) -> list[dict[str, Any]]:
        if len({each["column"].upper() for each in columns}) < len(columns):
            raise serializers.ValidationError(_("This field is given twice."), "duplicate")
        return columns


class RowsQuery(Serializer):
    verdict = serializers.ChoiceField(list(VERDICTS), required=False)
    cursor = serializers.IntegerField(min_value=0, max_value=LAST_ROW, default=0, help_text="Taken from `next`.")
    page_size = serializers.IntegerField(min_value=1, max_value=1000, default=200)


class BatchColumnSerializer(Serializer):
    column = serializers.CharField()
    heading = serializers.CharField(allow_blank=True)
    field = serializers.CharField(allow_null=True)
    unit = serializers.CharField(allow_null=True)
    state = _one_of(STATES)
    samples = serializers.ListField(child=serializers.CharField())


class BatchResultsSerializer(Serializer):
    xlsx = serializers.URLField()
    csv = serializers.URLField()
    rows = serializers.URLField()


class BatchSerializer(Serializer):
    id = serializers.UUIDField()
    name = serializers.CharField()
    status = _one_of(Status.values)
    failure = serializers.CharField(allow_null=True)
    rows_total = serializers.IntegerField()
    rows_done = serializers.IntegerField()
    counts = serializers.DictField(child=serializers.IntegerField(), help_text="Of the rows done, by verdict.")
    sheet = serializers.CharField(allow_null=True)
    header_row = serializers.IntegerField()
    encoding = serializers.CharField(allow_null=True)
    decimal_mark = serializers.CharField(allow_null=True)
    columns = BatchColumnSerializer(many=True)
    remarks = serializers.ListField(child=serializers.CharField(), help_text="What was assumed or left out.")
    results = BatchResultsSerializer(allow_null=True)
    page = serializers.URLField(help_text="The private link to the same batch in a browser.")
    created_at = serializers.DateTimeField()
    expires_at = serializers.DateTimeField()


class OpenPointSerializer(Serializer):
    check = serializers.CharField()
    explanation = serializers.CharField()


class AlternativeSerializer(Serializer):
    product = serializers.CharField()
    name = serializers.CharField()
    verdict = _one_of(VERDICTS)


class BatchRowSerializer(Serializer):
    row = serializers.IntegerField(help_text="As a spreadsheet program counts.")
    tag = serializers.CharField(allow_blank=True)
    verdict = _one_of(VERDICTS, help_text="`none` if nothing fits, `error` if the row could not be read.")
    product = serializers.CharField(allow_null=True)
    name = serializers.CharField(allow_null=True)
    required_torque = serializers.FloatField(allow_null=True, help_text="N·m")
    rated_torque = serializers.FloatField(allow_null=True, help_text="N·m")
    margin = serializers.FloatField(allow_null=True, help_text="Rated over required torque.")
    open_points = OpenPointSerializer(many=True)
    alternative = AlternativeSerializer(allow_null=True)
    assumptions = serializers.ListField(child=serializers.CharField())
    notes = serializers.ListField(child=serializers.CharField())
    quantity = serializers.IntegerField()
    requirement = RequirementSerializer(allow_null=True, help_text="The row as it was read.")

    def get_fields(self) -> dict[str, Any]:
        # As a class attribute it would hide the serializer's own `errors`.
        return super().get_fields() | {"errors": FieldErrorSerializer(many=True)}
