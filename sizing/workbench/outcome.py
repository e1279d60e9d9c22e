"""The workbench's results: those of the results page, with every link staying on the workbench."""

from dataclasses import dataclass, replace
from typing import Any
from urllib.parse import urlsplit

from django.http import QueryDict
from django.urls import resolve

from catalog.snapshot import Snapshot
from catalog.units.style import NEUTRAL
from config.problems import InvalidInputError
from sizing.links import unflatten
from sizing.presenting import Shown
from sizing.sentences.render import Speaker
from sizing.services import Result, size
from sizing.views.results import results_context
from sizing.workbench.state import MOST_COMPARED, Bench


@dataclass
class _OnBench(Shown):
    bench: Bench

    @property
    def url(self) -> str:
        is_best = self.assessment in self.result.selection.candidates[:1]
        return replace(self.bench, product="" if is_best else self.product.id).url


def outcome_of(bench: Bench, catalog: Snapshot) -> dict[str, Any]:
    """What `workbench/partials/results.html` needs, and the `errors` that go beside the fields."""
    if bench.typed.keys() <= {"function"} and not bench.answers().errors:
        return {"errors": [], "is_blank": True}
    try:
        result = size(bench.applicable(), bench.style, catalog=catalog)
    except InvalidInputError as invalid:
        return {"errors": invalid.errors}
    context = results_context(result, bench.product)

    def linked(shown: Shown) -> Shown:
        return _OnBench(result, shown.assessment, shown.speaker, bench)

    misses = [
        {**miss, "shown": linked(miss["shown"]), "url": _on_bench(bench, miss["url"])}
        for miss in context["near_misses"]
    ]
    return context | {
        "errors": [],
        "is_sized": True,
        "rows": _rows(bench, result),
        "fitting": len(result.selection.candidates),
        "compared": bench.compared,
        "comparison_is_full": len(bench.compared) >= MOST_COMPARED,
        "near_misses": misses,
        "best": context["best"] and linked(context["best"]),
        "oil_cooled": [(name, _on_bench(bench, url)) for name, url in context["oil_cooled"]],
    }


def _rows(bench: Bench, result: Result) -> list[Shown]:
    """The ranking, followed by any other product that is chosen or ticked."""
    assessments = {each.unit.id: each for each in result.selection.candidates}
    for product in (bench.product, *bench.compared):
        if product not in assessments and (assessment := result.assess(product)):
            assessments[product] = assessment
    speaker = Speaker()
    return [Shown(result, assessment, speaker) for assessment in assessments.values()]


def _on_bench(bench: Bench, results_url: str) -> str:
    address = urlsplit(results_url)
    typed, product = unflatten(QueryDict(address.query)), resolve(address.path).kwargs["product"]
    return replace(bench, typed=typed, style=NEUTRAL, style_marker="", product=product).url
