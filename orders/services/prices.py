"""The price list, which only ever proposes a price: a quotation keeps what was typed into it."""

from collections.abc import Iterable
from decimal import Decimal
from typing import Any

from django.utils.translation import gettext as _

from catalog import snapshot
from catalog.snapshot import Snapshot
from config.problems import FieldError, InvalidInputError, shortened
from orders.actors import Actor
from orders.changes import ticking
from orders.forms.fields import valid
from orders.forms.quotations import PriceForm
from orders.frozen import thaw
from orders.models import Line, Price, PriceChange
from orders.money import rounded
from orders.statuses import ConflictError


def item_names(catalog: Snapshot) -> dict[str, str]:
    """Of everything that can have a price, by its id."""
    products = {product.id: product.name for product in catalog.products.values()}
    return products | {code: _(accessory.name) for code, accessory in catalog.accessories.items()}


def read_price(typed: object, catalog: Snapshot) -> dict[str, Any]:
    """Item, currency and amount, which is None for no price. Raises InvalidInputError."""
    price = valid(PriceForm, typed)
    item = price["item"] = price["item"].lower()
    is_known = item in catalog.products or item in catalog.accessories
    # The price of a retired product can still be kept or removed.
    if not is_known and not Price.objects.filter(item=item).exists():
        message = _("There is no product “{name}”.").format(name=shortened(item))
        raise InvalidInputError([FieldError("item", "invalid_choice", message)])
    if price["amount"] and rounded(price["amount"], price["currency"]) != price["amount"]:
        raise InvalidInputError([FieldError("amount", "invalid", _("Give a whole number."))])
    return price


def set_price(item: object, currency: object, amount: object, *, actor: Actor) -> Price:
    price = read_price({"item": item, "currency": currency, "amount": amount}, snapshot.current())
    if price["amount"] is None:
        raise InvalidInputError([FieldError("amount", "required", _("This is needed."))])
    with ticking():
        apply_changes(changes_for([price]), actor=actor)
        return Price.objects.get(item=price["item"], currency=price["currency"])


def remove_price(item: object, currency: object, *, actor: Actor) -> None:
    price = read_price({"item": item, "currency": currency}, snapshot.current())
    with ticking():
        apply_changes(changes_for([price]), actor=actor)


def changes_for(prices: list[dict[str, Any]]) -> list[PriceChange]:
    """What these prices from `read_price` would change. Nothing is saved."""
    held = _amounts(price["item"] for price in prices)
    changes = [
        PriceChange(
            item=price["item"],
            currency=price["currency"],
            old=held.get((price["item"], price["currency"])),
            new=price["amount"],
        )
        for price in prices
    ]
    return [change for change in changes if change.old != change.new]


def apply_changes(changes: list[PriceChange], *, actor: Actor) -> None:
    """All of them, or none if somebody has changed one of these prices since they were worked out."""
    with ticking():
        held = _amounts(change.item for change in changes)
        for change in changes:
            if held.get((change.item, change.currency)) != change.old:
                raise ConflictError("price_changed", _("The price list has changed meanwhile. Upload the file again."))
            if change.new is None:
                Price.objects.filter(item=change.item, currency=change.currency).delete()
            else:
                Price.objects.update_or_create({"amount": change.new}, item=change.item, currency=change.currency)
            change.actor_name = actor.name
        PriceChange.objects.bulk_create(changes)


def list_prices(lines: list[Line], currency: str) -> dict[int, Decimal]:
    """By position: one unit with its accessories, where the list prices every one of them."""
    items = {
        line.position: [line.product, *(part.code for part in configuration.accessories)]
        for line in lines
        if (configuration := thaw(line.frozen).configuration)
    }
    held = _amounts(item for needed in items.values() for item in needed)
    return {
        position: sum((held[item, currency] for item in needed), Decimal(0))
        for position, needed in items.items()
        if all((item, currency) in held for item in needed)
    }


def _amounts(items: Iterable[str]) -> dict[tuple[str, str], Decimal]:
    return {(price.item, price.currency): price.amount for price in Price.objects.filter(item__in=set(items))}
