"""The catalogue's filters, and the form with which staff attach a file."""

from typing import Any

from django import forms
from django.core.files.uploadedfile import UploadedFile
from django.http import QueryDict
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from catalog.browser.models import Attachment
from catalog.records import SeriesRecord
from catalog.rows import ROWS
from catalog.units.marker import style_of
from catalog.units.numbers import UnreadableError
from catalog.units.reader import reader_style
from catalog.units.reading import read_quantity
from catalog.units.style import NEUTRAL, Style
from catalog.vocabulary import Text
from config.uploads import CEILING_MEGABYTES, DRAWING_TYPES, check_upload, types_in_words
from config.views import PLAIN_LINE

ATTACHMENT_TYPES = (*DRAWING_TYPES, "zip")
_LARGEST = 1e9


def style_of_link(query: QueryDict) -> Style:
    """A form's address names the style that it was typed in, so it means the same to every reader."""
    return style_of(query, unmarked=NEUTRAL)


class QuantityField(forms.CharField):
    """A number with any usual unit, cleaned to its default unit."""

    style = NEUTRAL

    def __init__(self, quantity: str, label: Text) -> None:
        super().__init__(label=label, required=False, widget=forms.TextInput(PLAIN_LINE))
        self.quantity = quantity

    @property
    def unit(self) -> str:
        return reader_style().shown_unit(self.quantity)

    def clean(self, value: Any) -> float | None:
        if not (text := super().clean(value)):
            return None
        try:
            number = read_quantity(text, self.quantity, self.style).value
        except UnreadableError as error:
            raise forms.ValidationError(str(error), error.code) from error
        if number <= 0:
            raise forms.ValidationError(_("This must be above zero."))
        if not 1 / _LARGEST <= number <= _LARGEST:
            raise forms.ValidationError(_("This is far outside the range of any product."))
        self.help_text = _("Read as {value}").format(value=reader_style().show(number, self.quantity))
        return number

    def prepare_value(self, value: Any) -> Any:
        """Spelled for the present reader. What cannot be read stays as it was typed."""
        try:
            return read_quantity(value, self.quantity, self.style).text(reader_style())
        except UnreadableError:
            return value


class QueryForm(forms.Form):
    def __init__(self, query: QueryDict) -> None:
        super().__init__(query)
        for field in self.fields.values():
            if isinstance(field, QuantityField):
                field.style = style_of_link(query)


def _word(row: str) -> forms.ChoiceField:
    choices = [("", gettext_lazy("Any")), *ROWS[row].choices.items()]
    return forms.ChoiceField(label=ROWS[row].label, choices=choices, required=False)


class FilterForm(QueryForm):
    q = forms.CharField(
        label=gettext_lazy("Name or code"),
        required=False,
        max_length=100,
        widget=forms.SearchInput(PLAIN_LINE | {"placeholder": "ERD 060, 08.03.100.01"}),
    )
    function = _word("function")
    energy = _word("energy")
    design = _word("design")
    actuation = _word("actuation")
    # Named as a duty's fields are, which is how the switch of units knows to convert what was typed.
    load_torque = QuantityField("torque", gettext_lazy("Torque, at least"))
    speed = QuantityField("speed", gettext_lazy("Speed, at least"))
    bore = QuantityField("length", gettext_lazy("Shaft diameter"))


class ReplacementForm(QueryForm):
    bore = QuantityField("length", gettext_lazy("Shaft diameter"))
    sizes = forms.ChoiceField(
        label=gettext_lazy("Sizes"),
        choices=[("", gettext_lazy("Smallest of each variant")), ("all", gettext_lazy("All sizes"))],
        required=False,
    )


class AttachmentForm(forms.Form):
    file = forms.FileField(label=gettext_lazy("File"))
    kind = forms.ChoiceField(label=gettext_lazy("Kind of file"), choices=Attachment.Kind.choices)
    product = forms.ChoiceField(label=gettext_lazy("Applies to"), required=False)
    title = forms.CharField(label=gettext_lazy("Title"), max_length=120, required=False)

    def __init__(self, series: SeriesRecord, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        sizes = [(product.id, product.name) for product in series.products]
        self.fields["product"].choices = [("", _("The whole series")), *sizes]  # type: ignore[attr-defined]
        self.fields["file"].help_text = _("{types}; at most {limit} MB.").format(
            types=types_in_words(ATTACHMENT_TYPES), limit=CEILING_MEGABYTES
        )

    def clean_file(self) -> "UploadedFile[Any]":
        upload: UploadedFile[Any] = self.cleaned_data["file"]
        upload.name = check_upload(upload, types=ATTACHMENT_TYPES, megabytes=CEILING_MEGABYTES)
        return upload
