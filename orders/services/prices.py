"""The price list, which only ever proposes a price: a quotation keeps what was typed into it."""

from django.utils.translation import gettext as _

from accounts.models import User
from catalog import snapshot
from catalog.snapshot import Snapshot
from config.problems import FieldError, InvalidInputError, shortened
from orders.forms.fields import valid
from orders.forms.quotations import PriceForm
from orders.models import Price
from orders.money import rounded


def priced_items(catalog: Snapshot) -> dict[str, str]:
    """The name of everything that can have a price, by its id."""
    products = {product.id: product.name for product in catalog.products.values()}
    return products | {code: accessory.name for code, accessory in catalog.accessories.items()}


def set_price(item: object, currency: object, amount: object, *, user: User | None = None) -> Price:
    price = valid(PriceForm, {"item": item, "currency": currency, "amount": amount})
    catalog = snapshot.current()
    if price["item"] not in catalog.products and price["item"] not in catalog.accessories:
        message = _("There is no product or accessory “{name}”.").format(name=shortened(item))
        raise InvalidInputError([FieldError("item", "invalid_choice", message)])
    if rounded(price["amount"], price["currency"]) != price["amount"]:
        raise InvalidInputError([FieldError("amount", "invalid", _("Give a whole number."))])
    return Price.objects.update_or_create(
        item=price["item"], currency=price["currency"], defaults={"amount": price["amount"], "updated_by": user}
    )[0]
