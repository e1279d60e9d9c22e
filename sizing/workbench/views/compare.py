"""Up to four products side by side, on a duty or by their catalogue figures alone."""

from dataclasses import replace
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from catalog import snapshot
from catalog.sheet import Footnotes
from catalog.snapshot import Snapshot
from catalog.units.reader import reader_style
from config.problems import InvalidInputError, shortened
from sizing.presenting import Shown, answers_in_words, names_by_series
from sizing.sentences.render import Speaker
from sizing.services import size
from sizing.workbench.comparison import catalogue_blocks, duty_blocks
from sizing.workbench.state import MOST_COMPARED, Bench


@require_safe
def compare(request: HttpRequest) -> HttpResponse:
    catalog, asked = snapshot.current(), Bench.read(request.GET)
    offered = asked.within(catalog)
    bench = replace(offered, compared=offered.compared[:MOST_COMPARED])
    try:
        result = size(bench.applicable(), bench.style, catalog=catalog) if bench.typed else None
    except InvalidInputError:
        return redirect(bench.url)

    products, footnotes, speaker = [catalog.products[id] for id in bench.compared], Footnotes(), Speaker()
    shown = [Shown(result, each, speaker) for each in map(result.assess, bench.compared) if each] if result else []
    blocks = [*duty_blocks(shown), *catalogue_blocks(products, catalog, footnotes)]
    context: dict[str, Any] = {
        "columns": [
            {
                "product": product,
                "url": replace(bench, product=product.id).url if result else "",
                "remove_url": replace(
                    bench, compared=tuple(id for id in bench.compared if id != product.id)
                ).compare_url,
            }
            for product in products
        ],
        "blocks": blocks,
        "differences": sum(row.differs for block in blocks for row in block.rows),
        "footnotes": footnotes,
        "answers": answers_in_words(result.answers, reader_style()) if result else [],
        "bench_url": bench.url,
        "pairs": bench.pairs,
        "addable": _addable(bench, catalog) if len(products) < MOST_COMPARED else {},
        "notices": _notices(asked, offered, catalog),
    }
    return render(request, "workbench/compare.html", context)


def _notices(asked: Bench, offered: Bench, catalog: Snapshot) -> list[str]:
    notices = []
    if unfit := [id for id in asked.compared if id not in offered.compared]:
        names = (catalog.products[id].name if id in catalog.products else shortened(id) for id in unfit[:MOST_COMPARED])
        message = _("Left out, as unknown or of another kind of unit: {products}")
        notices.append(message.format(products=", ".join(names)))
    if len(offered.compared) > MOST_COMPARED:
        notices.append(_("Only the first four products are compared."))
    return notices


def _addable(bench: Bench, catalog: Snapshot) -> dict[str, list[tuple[str, str]]]:
    offered = replace(bench, compared=tuple(catalog.products)).within(catalog).compared
    return names_by_series((id for id in offered if id not in bench.compared), catalog)
