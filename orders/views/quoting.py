"""The form that prices a request."""

from datetime import timedelta
from decimal import Decimal
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache

from accounts.roles import sales_engineer_required
from catalog.units.marker import style_of
from catalog.units.reader import reader_style
from config.problems import InvalidInputError
from config.views import page_with_form
from orders.forms.quotations import OfferForm, TermsForm
from orders.models import Line, Price, Quotation, Rfq
from orders.services.handling import lines_have_changed
from orders.services.prices import list_prices
from orders.services.quoting import draft_quotation
from orders.statuses import ConflictError, QuotationStatus
from orders.views.shared import by_reference, place_faults, staff


@sales_engineer_required
@never_cache
@page_with_form
def quote(request: HttpRequest, reference: str) -> HttpResponse:
    rfq = by_reference(reference)
    lines, latest = list(rfq.lines.all()), rfq.quotations.last()
    data = request.POST if request.method == "POST" else None
    style = style_of(data) if data else reader_style()
    terms = TermsForm(data, initial=_first_terms(latest), style=style)
    currencies = list(Price.objects.order_by("currency").values_list("currency", flat=True).distinct())
    if request.GET.get("currency") in currencies:
        terms.initial["currency"] = request.GET["currency"]
    currency = terms.initial["currency"]
    listed = list_prices(lines, currency)
    starts = _first_offers(lines, latest, listed, currency)
    offers = [OfferForm(data, prefix=str(line.position), initial=starts[line.position], style=style) for line in lines]
    seen = " ".join(line.changed_at.isoformat() for line in lines if line.changed_at)
    status = 200
    if data is not None:
        try:
            if data.get("_seen", "") != seen:
                raise lines_have_changed()
            if _draft(request, rfq, terms, offers):
                return redirect("desk-request", reference)
            status = 400
        except ConflictError as conflict:
            terms.add_error(None, str(conflict))
            status = 409
    context = {
        "rfq": rfq,
        "terms": terms,
        "currency": currency,
        "other_currencies": [each for each in currencies if each != currency],
        "rows": [
            (line, offer, listed.get(line.position), _is_left_out(request.POST, offer, starts[line.position]))
            for line, offer in zip(lines, offers, strict=True)
        ],
        "style": request.POST.get("_style"),
        "seen": seen,
        "faulty": status != 200,
    }
    return render(request, "orders/desk/quote.html", context, status=status)


def _is_left_out(data: QueryDict, offer: OfferForm, start: dict[str, Any]) -> bool:
    return offer.add_prefix("left_out") in data if data else start["left_out"]


def _draft(request: HttpRequest, rfq: Rfq, terms: TermsForm, offers: list[OfferForm]) -> bool:
    priced = []
    for offer in offers:
        if offer.add_prefix("left_out") in request.POST:
            offer.errors.clear()
        else:
            priced.append(offer)
    if not priced:
        terms.add_error(None, _("Price at least one line."))
    if not all(form.is_valid() for form in (terms, *priced)):
        return False
    try:
        data = terms.cleaned_data | {"lines": [offer.cleaned_data for offer in priced]}
        draft_quotation(rfq, data, actor=staff(request))
    except InvalidInputError as invalid:
        place_faults(invalid.errors, {"": terms} | {f"lines[{at}]": offer for at, offer in enumerate(priced)})
        return False
    return True


def _first_terms(latest: Quotation | None) -> dict[str, Any]:
    today = timezone.localdate()
    terms = {"currency": settings.CURRENCY, "terms": settings.QUOTATION_TERMS}
    if latest:
        terms = {name: getattr(latest, name) for name in TermsForm.base_fields}
    if not (latest and latest.status == QuotationStatus.DRAFT and latest.valid_until >= today):
        terms["valid_until"] = today + timedelta(days=settings.QUOTATION_DAYS)
    return terms


def _first_offers(
    lines: list[Line], latest: Quotation | None, listed: dict[int, Decimal], currency: str
) -> dict[int, dict[str, Any]]:
    """What the last revision offered, or else the list price. No price passes to another product or currency."""
    earlier = {line.position: line for line in latest.lines.all()} if latest else {}
    starts: dict[int, dict[str, Any]] = {}
    for line in lines:
        before = earlier.get(line.position)
        changed_since = bool(latest and line.changed_at and line.changed_at > latest.created_at)
        start = starts[line.position] = {
            "position": line.position,
            "quantity": line.quantity,
            "unit_price": listed.get(line.position),
            "left_out": bool(latest and not before and not changed_since),
        }
        if latest and before and all(before.frozen[key] == line.frozen[key] for key in ("product", "options")):
            start["remark"] = before.remark
            if latest.currency == currency:
                start["unit_price"] = before.unit_price
            if not changed_since:
                start["quantity"] = before.quantity
    return starts
