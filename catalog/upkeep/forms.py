"""Forms that each yield one fact. Figures are read in the style of the page that they were typed on."""

from dataclasses import replace
from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.html import format_html
from django.utils.translation import gettext as _

from catalog.figures import Cell, parse_cell, split_list
from catalog.rows import GROUPS, ROWS, Row, row_for
from catalog.sheet import TITLES
from catalog.snapshot import Snapshot
from catalog.units.numbers import UnreadableError
from catalog.units.style import Style
from catalog.upkeep import spelling
from catalog.upkeep.facts import cell_fact
from catalog.upkeep.sheet.layout import DETAILS
from catalog.validation import MOST_CURVE_POINTS
from catalog.vocabulary import STATUSES
from config.views import PLAIN_LINE

_EMPTY_POINTS = 4


class TypedFigure(forms.CharField):
    """Cleans to the text that the catalogue stores."""

    def __init__(self, key: str, row: Row, style: Style, *, label: object, stored: str) -> None:
        self.key, self.row, self.style, self.stored = key, row, style, stored
        quantity = spelling.quantity_of(key, row)
        unit = style.shown_unit(quantity) if quantity else ""
        super().__init__(
            label=format_html('{} <span class="unit">{}</span>', label, unit) if unit else str(label),
            initial=spelling.written(stored, key, row, style),
            required=False,
            widget=forms.TextInput(PLAIN_LINE | ({} if quantity else {"data-verbatim": ""})),
        )

    def clean(self, value: Any) -> str:
        if not (typed := super().clean(value)):
            return ""
        try:
            text = spelling.read_text(typed, self.key, self.row, spelling.in_style(self.style), self.style.decimal_mark)
            parse_cell(text, self.row)
        except ValueError as error:
            raise forms.ValidationError(str(error), error.code if isinstance(error, UnreadableError) else "") from error
        return self.stored if spelling.is_same(text, self.stored, self.row) else text


class FigureForm(forms.Form):
    def __init__(self, data: QueryDict | None, key: str, cell: Cell | None, style: Style, catalog: Snapshot) -> None:
        super().__init__(data)
        self.cell, self.value_name = cell or Cell(""), spelling.FIELD_PREFIX + key.replace(" ", "_")
        row, cell = ROWS[key.partition(":")[0]], self.cell
        self.fields[self.value_name] = _value_field(key, row, cell.text, style, catalog)
        self.fields["status"] = forms.ChoiceField(
            label=DETAILS["status"],
            choices=list(STATUSES.items()),
            initial=cell.status,
            help_text=_("An inferred or missing figure never lets a check pass."),
        )
        self.fields["printed"] = forms.CharField(
            label=DETAILS["printed"],
            initial=cell.printed,
            required=False,
            help_text=_("Only where that differs."),
            widget=forms.TextInput({"data-verbatim": ""}),
        )
        self.fields["reason"] = forms.CharField(
            label=DETAILS["reason"],
            initial=cell.reason,
            required=False,
            help_text=_("Customers see this beside the figure."),
            widget=forms.Textarea({"rows": 3}),
        )

    def fact(self) -> list[str] | None:
        given = self.cleaned_data
        text, reason = given[self.value_name], given["reason"].replace("\r\n", "\n")
        if isinstance(text, list):  # the stored order is the maker's order of preference
            text = "; ".join(word for word in dict.fromkeys(split_list(self.cell.text) + text) if word in text)
        return cell_fact(replace(self.cell, text=text, status=given["status"], reason=reason, printed=given["printed"]))


def _value_field(key: str, row: Row, stored: str, style: Style, catalog: Snapshot) -> forms.Field:
    label, choices = _("Value"), list(row.choices.items())
    if row.type == "choice":
        return forms.ChoiceField(label=label, choices=[("", _("Not known")), *choices], initial=stored, required=False)
    if row.key == "advice":
        choices = [(code, _(advice.text)) for code, advice in catalog.advice.items()]
    elif row.type == "codes":
        parts = catalog.accessories.values()
        choices = [
            (p.code, _(p.name)) for p in parts if p.kind == spelling.PART_KINDS[row.key] or p.code in split_list(stored)
        ]
    if choices:
        chosen = split_list(stored)
        choices.sort(key=lambda choice: choice[0] not in chosen)
        return forms.MultipleChoiceField(
            label=label, choices=choices, initial=chosen, required=False, widget=forms.CheckboxSelectMultiple
        )
    field = TypedFigure(key, row, style, label=label, stored=stored)
    field.help_text = _("Put a semicolon between values.") if row.type == "numbers" else ""
    return field


class NewFigureForm(forms.Form):
    """Chooses the row to add to a product."""

    def __init__(self, data: QueryDict | None) -> None:
        super().__init__(data)
        groups = [(TITLES[group], [(row.key, row.label) for row in rows]) for group, rows in GROUPS.items()]
        self.fields["row"] = forms.ChoiceField(label=_("Figure"), choices=[("", ""), *groups])
        self.fields["suffix"] = forms.RegexField(
            r"^\w[\w., ]*$",
            label=_("Letter or coil voltage"),
            max_length=20,
            required=False,
            strip=True,
            help_text=_("For a dimension, or a figure of one coil."),
        )

    def clean(self) -> None:
        if not self.errors and row_for(self.key) is None:
            self.add_error("suffix", _("Leave this empty.") if self.cleaned_data["suffix"] else _("This is needed."))

    @property
    def key(self) -> str:
        return f"{self.cleaned_data['row']}:{self.cleaned_data['suffix'].replace(',', '.')}".removesuffix(":")


class HeatCurveForm(forms.Form):
    def __init__(self, data: QueryDict | None, curve: tuple[tuple[float, float], ...], style: Style) -> None:
        super().__init__(data)
        labels, self.pairs = (_("Operations"), _("Heat limit per operation")), []
        for number in range(min(len(curve) + _EMPTY_POINTS + (0 if curve else 2), MOST_CURVE_POINTS)):
            stored = map(spelling.digits, curve[number]) if number < len(curve) else ("", "")
            names = [f"{spelling.FIELD_PREFIX}{key}#{number}" for key in spelling.CURVE_ROWS]
            for name, row, label, text in zip(names, spelling.CURVE_ROWS.values(), labels, stored, strict=True):
                self.fields[name] = TypedFigure(row.key, replace(row, type="number"), style, label=label, stored=text)
            self.pairs.append(names)

    def clean(self) -> None:
        for pair in self.pairs:
            empty = [name for name in pair if self.cleaned_data.get(name) == ""]
            if len(empty) == 1:
                self.add_error(empty[0], _("Each point needs a rate and a heat limit."))

    def fact(self) -> list[list[float]] | None:
        points = ([self.cleaned_data[name] for name in pair] for pair in self.pairs)
        return sorted([float(rate), float(work)] for rate, work in points if rate) or None
