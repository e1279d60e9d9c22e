"""The price list as a spreadsheet, out and back in."""

from collections.abc import Iterator
from functools import cache
from typing import IO, Any

from django.conf import settings
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from catalog import snapshot
from catalog.sheets.cells import Cell, Row, cell_text
from catalog.sheets.figures import refuse_spreadsheet_damage
from catalog.sheets.headings import in_every_language, plain_words
from catalog.sheets.reading import Table, read_table
from catalog.sheets.writing import Sheet
from catalog.units.numbers import UnreadableError
from catalog.units.style import Style
from config.problems import FieldError, InvalidInputError, shortened
from orders.models import Price, PriceChange
from orders.money import read_decimal
from orders.services.prices import changes_for, item_names, read_price

_HEADINGS = {
    "item": gettext_lazy("Product or accessory"),
    "name": gettext_lazy("Name"),
    "currency": gettext_lazy("Currency"),
    "amount": gettext_lazy("Unit price"),
}
_MOST_ERRORS = 500


def price_sheet() -> Sheet:
    """Every price, and an empty row for each item that has none in the usual currency."""
    names = item_names(snapshot.current())
    amounts: dict[tuple[str, str], Any] = {(item, settings.CURRENCY): None for item in names}
    amounts |= {(price.item, price.currency): price.amount for price in Price.objects.all()}
    rows = [[item, names.get(item, ""), currency, amount] for (item, currency), amount in amounts.items()]
    return Sheet(_("Price list"), [str(heading) for heading in _HEADINGS.values()], rows)


def read_price_sheet(file: IO[bytes]) -> list[PriceChange]:
    """What the file would change. Raises InvalidInputError with every fault, each at its cell."""
    table = read_table(file, lambda heading: plain_words(heading) in _known_headings())
    columns = _columns(table)
    mark = table.decimal_mark(row.cells[columns["amount"]] for row in table.rows())
    style = Style(mark, "," if mark == "." else ".") if mark else Style(".", "")
    catalog, prices, errors = snapshot.current(), {}, []
    for row in table.rows():
        try:
            price = read_price(_typed(row, columns, style), catalog)
            if (price["item"], price["currency"]) in prices:
                raise InvalidInputError([FieldError("item", "duplicate", _("An earlier row has this price already."))])
            prices[price["item"], price["currency"]] = price
        except InvalidInputError as invalid:
            errors += [error._replace(field=row.place(columns[error.field])) for error in invalid.errors]
        if len(errors) >= _MOST_ERRORS:
            break
    if errors:
        raise InvalidInputError(errors)
    return changes_for(list(prices.values()))


@cache
def _known_headings() -> dict[str, str]:
    translated = {plain_words(word): name for name, label in _HEADINGS.items() for word in in_every_language(label)}
    return {name: name for name in _HEADINGS} | {"price": "amount"} | translated


def _columns(table: Table) -> dict[str, int]:
    names = [_known_headings().get(plain_words(heading), "") for heading in table.headings]
    if errors := [FieldError("", "invalid", detail) for detail in _heading_faults(table.headings, names)]:
        raise InvalidInputError(errors)
    return {name: column for column, name in enumerate(names)}


def _heading_faults(headings: list[str], names: list[str]) -> Iterator[str]:
    for column, (heading, name) in enumerate(zip(headings, names, strict=True)):
        if heading and (not name or name in names[:column]):
            yield _("The column “{heading}” is unknown or repeated.").format(heading=shortened(heading))
    for name in ("item", "currency", "amount"):
        if name not in names:
            yield _("The column “{heading}” is missing.").format(heading=_HEADINGS[name])


def _typed(row: Row, columns: dict[str, int], style: Style) -> dict[str, Any]:
    if row.fault:
        raise InvalidInputError([FieldError("item", "invalid", row.fault)])
    texts = {name: cell_text(row.cells[columns[name]]) for name in ("item", "currency")}
    try:
        return texts | {"amount": _amount(row.cells[columns["amount"]], style)}
    except UnreadableError as error:
        raise InvalidInputError([FieldError("amount", error.code, str(error))]) from error


def _amount(cell: Cell, style: Style) -> Any:
    if not isinstance(cell, str):
        return read_decimal(cell_text(cell))
    refuse_spreadsheet_damage(cell)
    return read_decimal(cell, style) if cell else None
