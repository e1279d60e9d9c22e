"""The two forms of the page on which a batch's columns are checked."""

from collections.abc import Iterable
from functools import cached_property
from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from catalog.sheets.encodings import ENCODINGS
from catalog.sheets.limits import LAST_ROW
from catalog.vocabulary import FUNCTIONS
from config.problems import FieldError
from sizing.batch.columns import Column
from sizing.batch.layout import Corrections, Layout, Source
from sizing.batch.targets import GROUPS

# Leaving out a column that was not understood takes a choice of its own: doing nothing is not consent.
_SET_ASIDE = "-"


class SourceForm(forms.Form):
    sheet = forms.ChoiceField(label=gettext_lazy("Sheet"), required=False)
    header_row = forms.IntegerField(
        label=gettext_lazy("Row of the headings"), min_value=1, max_value=LAST_ROW, required=False
    )
    encoding = forms.ChoiceField(label=gettext_lazy("Character set"), choices=ENCODINGS, required=False)

    def __init__(self, layout: Layout, data: QueryDict | None = None) -> None:
        super().__init__(data, initial=layout.source._asdict())
        sheet: Any = self.fields["sheet"]
        sheet.choices = [(name, name) for name in layout.sheets]
        if not layout.sheets:
            del self.fields["sheet"]
        if layout.encoding not in ENCODINGS:
            del self.fields["encoding"]

    def source(self) -> Source:
        source = Source(**self.cleaned_data)
        # The old sheet's row says nothing about the new sheet.
        if "sheet" in self.changed_data and "header_row" not in self.changed_data:
            return source._replace(header_row=None)
        return source


class ColumnsForm(forms.Form):
    function = forms.ChoiceField(
        label=gettext_lazy("Kind of unit"),
        help_text=gettext_lazy("For rows that name none."),
        choices={"": gettext_lazy("Not given"), **FUNCTIONS},
        required=False,
    )
    decimal_mark = forms.ChoiceField(
        label=gettext_lazy("Decimal mark"),
        choices={
            "": gettext_lazy("Detect from the file"),
            ".": gettext_lazy("Point, as in 7.5"),
            ",": gettext_lazy("Comma, as in 7,5"),
        },
        required=False,
    )

    def __init__(self, layout: Layout, data: QueryDict | None = None) -> None:
        super().__init__(data, initial={"function": layout.function, "decimal_mark": layout.chosen_mark})
        self.columns = [column for column in layout.columns if column.heading or column.samples or column.field]
        self.fields["decimal_mark"].help_text = {
            ".": _("The first rows use a decimal point."),
            ",": _("The first rows use a decimal comma."),
        }.get(layout.found_mark, _("It matters only for text such as “1.450”, which could be read both ways."))
        choices: list[Any] = [
            (str(title), [(each.name, str(each.label)) for each in fields]) for title, fields in GROUPS
        ]
        for column in self.columns:
            unused = [("", _("Not used"))]
            if column.state == "not_understood":
                unused = [("", _("Not understood")), (_SET_ASIDE, _("Not used"))]
            self.fields[f"field-{column.letter}"] = forms.ChoiceField(
                choices=unused + choices, initial=column.field, required=False
            )
            # An assumed unit is only hinted at, so that it does not follow the column to another question.
            assumed = column.state == "unit_assumed"
            self.fields[f"unit-{column.letter}"] = forms.CharField(
                initial="" if assumed else column.shown_unit,
                required=False,
                max_length=80,
                widget=forms.TextInput({"placeholder": column.shown_unit if assumed else "", "autocapitalize": "off"}),
            )

    @cached_property
    def lines(self) -> list[tuple[Column, forms.BoundField, forms.BoundField]]:
        return [(each, self[f"field-{each.letter}"], self[f"unit-{each.letter}"]) for each in self.columns]

    def options(self) -> dict[str, list[forms.BoundField]]:
        """The fields below the table, as `partials/form_fields.html` takes a form."""
        return {"visible_fields": [self["function"], self["decimal_mark"]]}

    def corrections(self) -> Corrections:
        """Only what was changed: a column that was left alone keeps its remark."""
        chosen = self.cleaned_data
        columns = {
            column.letter: (chosen[field.name].removeprefix(_SET_ASIDE), chosen[unit.name])
            for column, field, unit in self.lines
            if field.name in self.changed_data or (column.field and unit.name in self.changed_data)
        }
        return Corrections(columns, chosen["decimal_mark"], chosen["function"])


def show_errors(form: forms.Form, errors: Iterable[FieldError]) -> None:
    for error in errors:
        name = error.field.replace("columns.", "unit-")
        form.add_error(name if name in form.fields else None, error.detail)
