"""The copy of the facts that a request's line keeps, so that later catalogue edits never change it.

It holds figures and message keys, not sentences, and so reads in any language and system of units.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django.utils.translation import gettext as _

from catalog import snapshot
from catalog.records import ProductRecord
from catalog.snapshot import Snapshot
from config.problems import FieldError, InvalidInputError
from orders.configuring import Configuration, configure, excerpt
from orders.configuring.checking import check
from orders.configuring.review import points_to_settle
from sizing.answers import Answers, read_answers
from sizing.engine.checks.outcome import Check
from sizing.fields import FIELDS
from sizing.presenting import Shown, ShownCheck
from sizing.requirements import contradictions, read_requirement
from sizing.services import Result

FORMAT_VERSION = 1
_FIGURES = ("required", "slip_time", "total_time", "angle", "work")


def freeze(
    *, product: object, options: object = None, requirement: object = None, catalog: Snapshot | None = None
) -> dict[str, Any]:
    """JSON for one line, from neutral input. A custom unit has no product, and its answers may be partial.

    Raises InvalidInputError, with faults at `product`, `options.NAME` and `requirement.NAME`.
    """
    catalog = catalog or snapshot.current()
    errors: list[FieldError] = []
    configuration = None
    try:
        configuration = configure(product, options, catalog) if product else None
    except InvalidInputError as invalid:
        errors += invalid.errors
    if options and not product:
        errors.append(FieldError("options", "not_applicable", _("Options need a product.")))
    answers, faults = _read(requirement, catalog, whole=bool(product))
    errors += [fault._replace(field=f"requirement.{fault.field}".rstrip(".")) for fault in faults]
    if errors:
        raise InvalidInputError(errors)
    shown = check(configuration, answers.texts()) if configuration and answers else None
    return {
        "format_version": FORMAT_VERSION,
        "product": configuration.product.id if configuration else "",
        "options": configuration.options if configuration else {},
        "order_code": configuration.order_code if configuration else "",
        "catalog": excerpt.to_json(excerpt.excerpt(configuration)) if configuration else None,
        "requirement": answers.texts() if answers else None,
        "verdict": shown.verdict if shown else "",
        "results": _results(shown) if shown else None,
    }


def without_free_text(frozen: dict[str, Any]) -> dict[str, Any]:
    """The same copy without what the customer wrote in their own words, which may name people."""
    if frozen["requirement"] is None:
        return frozen
    answers = frozen["requirement"].items()
    kept = {name: answer for name, answer in answers if name not in FIELDS or FIELDS[name].type != "text"}
    if "loads" in kept:
        kept["loads"] = [{name: value for name, value in load.items() if name != "name"} for load in kept["loads"]]
    return frozen | {"requirement": kept}


def _read(requirement: object, catalog: Snapshot, *, whole: bool) -> tuple[Answers | None, list[FieldError]]:
    if requirement is None or (whole and requirement == {}):
        return None, []
    if not whole:
        answers = read_answers(requirement)
        return answers, [*answers.errors, *contradictions(answers, catalog)]
    try:
        return read_requirement(requirement, catalog).answers, []
    except InvalidInputError as invalid:
        return None, invalid.errors


def _results(shown: Shown) -> dict[str, Any]:
    assessment = shown.assessment
    figures = {name: getattr(assessment.sizing, name) for name in _FIGURES} | {"rated": assessment.sizing.rating.torque}
    return {
        "figures": {name: _as_json(value) for name, value in figures.items()},
        "standing": list(assessment.standing),
        "checks": _as_json(assessment.checks),
    }


def _as_json(value: Any) -> Any:
    if isinstance(value, tuple | list):
        return [_as_json(each) for each in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value


def _check(stored: list[Any]) -> Check:
    *plain, figures, also = stored
    return Check._make([*plain, tuple(map(tuple, figures)), tuple(map(_check, also))])


@dataclass(frozen=True)
class FrozenLine:
    """Reads nothing from the database. Thaw it in the language and units that it is to be shown in."""

    stored: dict[str, Any]

    @property
    def order_code(self) -> str:
        return str(self.stored["order_code"])

    @property
    def verdict(self) -> str:
        """Empty without a product or a duty."""
        return str(self.stored["verdict"])

    @cached_property
    def catalog(self) -> Snapshot | None:
        return excerpt.from_json(self.stored["catalog"]) if self.stored["catalog"] else None

    @property
    def product(self) -> ProductRecord | None:
        return self.catalog.products[self.stored["product"]] if self.catalog else None

    @cached_property
    def configuration(self) -> Configuration | None:
        if self.catalog is None or self.product is None:
            return None
        return Configuration(self.product, dict(self.stored["options"]), self.catalog, self.order_code)

    @cached_property
    def answers(self) -> Answers | None:
        """As the customer gave them. Those of `result` have the configuration applied."""
        return None if self.stored["requirement"] is None else read_answers(self.stored["requirement"])

    @cached_property
    def shown(self) -> Shown | None:
        """The checks and verdict are the stored ones. The working is derived again from the stored figures."""
        results = self.stored["results"]
        if self.configuration is None or results is None:
            return None
        shown = check(self.configuration, self.stored["requirement"])
        checks = [_check(each) for each in results["checks"]]
        assessment = shown.assessment._replace(checks=checks, standing=tuple(results["standing"]))
        return Shown(shown.result, assessment, shown.speaker)

    @property
    def result(self) -> Result | None:
        return self.shown.result if self.shown else None

    @cached_property
    def open_points(self) -> list[ShownCheck]:
        """Failed checks, then checks to confirm, then the configuration's own points."""
        return points_to_settle(self.configuration, self.answers, self.shown) if self.configuration else []


def thaw(frozen: dict[str, Any]) -> FrozenLine:
    if frozen.get("format_version") != FORMAT_VERSION:
        raise ValueError(f"This release cannot read a line of format {frozen.get('format_version')!r}.")
    return FrozenLine(frozen)
