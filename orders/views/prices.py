"""The price list, which sales engineers and catalogue editors both keep."""

from decimal import Decimal

from django import forms
from django.conf import settings
from django.contrib import messages
from django.core import signing
from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache

from accounts.roles import either_role_required
from catalog import snapshot
from catalog.sheets.writing import sheet_response
from catalog.units.marker import style_of
from catalog.units.reader import reader_style
from config.problems import FieldError, InvalidInputError
from config.views import page_with_form
from orders.forms.quotations import PriceForm
from orders.models import Price, PriceChange
from orders.price_sheet import price_sheet, read_price_sheet
from orders.services.prices import apply_changes, item_names, remove_price, set_price
from orders.statuses import ConflictError
from orders.views.shared import place_faults, staff

_SALT = "price-changes"
_RECENT_CHANGES = 50


@either_role_required
@never_cache
@page_with_form
def price_list(request: HttpRequest) -> HttpResponseBase:
    action = request.POST.get("_action")
    if request.GET.get("export") in ("xlsx", "csv"):
        return sheet_response("prices", request.GET["export"], [price_sheet()])
    if action == "apply":
        return _apply(request)
    names = item_names(snapshot.current())
    form, faults = _form(request, names), []
    try:
        if action == "upload":
            return _preview(request, names)
        if form.is_valid():
            item, currency, amount = (form.cleaned_data[name] for name in ("item", "currency", "amount"))
            if amount is None:
                remove_price(item, currency, actor=staff(request))
            else:
                set_price(item, currency, amount, actor=staff(request))
            messages.success(request, _("Saved."))
            return redirect("prices")
    except InvalidInputError as invalid:
        faults = invalid.errors if action == "upload" else []
        place_faults([] if faults else invalid.errors, {"": form})
    context = {
        "form": form,
        "style": request.POST.get("_style"),
        "faults": faults,
        "prices": [(names.get(price.item, price.item), price) for price in Price.objects.all()],
        "changes": _named(list(PriceChange.objects.all()[:_RECENT_CHANGES]), names),
    }
    return render(request, "orders/desk/prices.html", context, status=400 if request.method == "POST" else 200)


def _form(request: HttpRequest, names: dict[str, str]) -> PriceForm:
    if request.POST.get("_action") == "set":
        form = PriceForm(request.POST, style=style_of(request.POST))
    else:
        held = next((price for price in Price.objects.all() if str(price.pk) == request.GET.get("edit")), None)
        start = forms.model_to_dict(held) if held else {"currency": settings.CURRENCY}
        form = PriceForm(initial=start, style=reader_style())
    retired = {item: item for item in Price.objects.values_list("item", flat=True) if item not in names}
    form.fields["item"].widget = forms.Select(choices=[("", ""), *(names | retired).items()])
    return form


def _named(changes: list[PriceChange], names: dict[str, str]) -> list[tuple[str, PriceChange]]:
    return [(names.get(change.item, change.item), change) for change in changes]


def _preview(request: HttpRequest, names: dict[str, str]) -> HttpResponse:
    upload = request.FILES.get("file")
    if upload is None:
        raise InvalidInputError([FieldError("", "required", _("Choose a file."))])
    changes = read_price_sheet(upload)
    rows = [
        [each.item, each.currency, *(None if x is None else str(x) for x in (each.old, each.new))] for each in changes
    ]
    context = {"changes": _named(changes, names), "signed": signing.dumps(rows, salt=_SALT, compress=True)}
    return render(request, "orders/desk/price_preview.html", context)


def _apply(request: HttpRequest) -> HttpResponse:
    try:
        rows = signing.loads(request.POST.get("changes", ""), salt=_SALT)
    except signing.BadSignature as error:
        raise BadRequest from error
    changes = [
        PriceChange(item=item, currency=currency, old=old and Decimal(old), new=new and Decimal(new))
        for item, currency, old, new in rows
    ]
    try:
        apply_changes(changes, actor=staff(request))
        messages.success(request, _("Saved."))
    except ConflictError as conflict:
        messages.error(request, str(conflict))
    return redirect("prices")
