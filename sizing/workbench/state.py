"""Everything on the workbench. Its address holds it all, so a reload, a link or a change of language loses nothing."""

from dataclasses import dataclass, field, replace
from typing import Any, Self
from urllib.parse import urlencode

from django.http import QueryDict
from django.urls import reverse

from catalog.snapshot import Snapshot
from catalog.units.marker import style_of
from catalog.units.reader import reader_style
from catalog.units.style import NEUTRAL, Style
from sizing.answers import Answers, is_open, read_answers
from sizing.fields import FIELDS
from sizing.forms import respelled
from sizing.links import flatten, unflatten
from sizing.workbench.models import FORMAT_VERSION, SavedDuty

MOST_COMPARED = 4


@dataclass(frozen=True)
class Bench:
    typed: dict[str, Any] = field(default_factory=dict)
    style: Style = NEUTRAL  # that `typed` is written in
    style_marker: str = ""
    product: str = ""  # empty: whichever is best
    compared: tuple[str, ...] = ()
    duty_id: int | None = None
    revision: int | None = None
    # What is typed under "Save", where that differs from the open duty.
    name: str = ""
    project: str = ""

    @classmethod
    def read(cls, data: QueryDict) -> Self:
        """From the form or from an address."""
        marker = data.get("_style", "")
        return cls(
            typed=unflatten(data),
            style=style_of(data) if marker else NEUTRAL,
            style_marker=marker,
            product=data.get("_product", ""),
            compared=tuple(dict.fromkeys(filter(None, data.getlist("_compare")))),
            duty_id=_whole_number(data.get("_duty", "")),
            revision=_whole_number(data.get("_revision", "")),
            name=data.get("_name", ""),
            project=data.get("_project", ""),
        )

    @classmethod
    def reopen(cls, duty: SavedDuty) -> Self:
        content = duty.content
        return cls(
            typed=content["answers"],
            product=content["product"],
            compared=tuple(content["compared"]),
            duty_id=duty.pk,
            revision=duty.revision,
        )

    def within(self, catalog: Snapshot) -> Self:
        """Without products that the catalogue no longer has, or that belong to another kind of unit."""
        function = self.answers().readings.get("function")

        def offered(id: str) -> bool:
            return id in catalog.products and function in (None, catalog.products[id].value("function"))

        product = self.product if offered(self.product) else ""
        return replace(self, product=product, compared=tuple(filter(offered, self.compared)))

    def answers(self) -> Answers:
        return read_answers(self.typed, self.style)

    def content(self) -> dict[str, Any]:
        """What a saved duty holds. Only for answers that can all be read."""
        kept = {"answers": self.answers().texts(), "product": self.product, "compared": sorted(self.compared)}
        return {"format_version": FORMAT_VERSION, **kept}

    def for_reader(self) -> dict[str, Any]:
        return respelled(self.typed, self.style, reader_style())

    def ruled_out(self) -> dict[str, str]:
        """The questions that do not apply, each with the one whose answer rules it out."""
        readings = self.answers().readings
        causes: dict[str, str] = {}
        for name, question in FIELDS.items():
            # An answer that is itself left out rules nothing out.
            if cause := question.ruled_out_by({key: value for key, value in readings.items() if key not in causes}):
                causes[name] = cause
        return causes

    def applicable(self) -> dict[str, Any]:
        ruled_out = self.ruled_out()
        return {name: text for name, text in self.typed.items() if name not in ruled_out}

    @property
    def url(self) -> str:
        return f"{reverse('workbench')}?{urlencode(self.pairs)}".removesuffix("?")

    @property
    def compare_url(self) -> str:
        return f"{reverse('compare')}?{urlencode(self.pairs)}".removesuffix("?")

    @property
    def pairs(self) -> list[tuple[str, str]]:
        # Faulty text has no neutral spelling, and could pass for another number there, so it keeps its own style.
        neutral = not any(error.code != "required" for error in self.answers().errors)
        answers = respelled(self.typed, self.style, NEUTRAL) if neutral else self.typed
        steering = [
            ("_style", "" if neutral else self.style_marker),
            ("_product", self.product),
            *(("_compare", product) for product in self.compared),
            ("_duty", self.duty_id),
            ("_revision", self.revision),
            ("_name", self.name),
            ("_project", self.project),
        ]
        # A part's blank fields stay, since they tell the load builder in which way it is being given.
        return flatten(answers) + [(name, str(value)) for name, value in steering if not is_open(value)]


def _whole_number(text: str) -> int | None:
    return int(text) if text.isascii() and text.isdecimal() and len(text) < 19 else None
