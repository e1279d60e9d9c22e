"""A line as it is typed becomes a line with its own copy of the facts."""

from contextlib import suppress
from typing import Any

from django.utils.translation import gettext as _

from catalog.snapshot import Snapshot
from config.problems import FieldError, InvalidInputError
from orders.configuring import with_duty_options
from orders.configuring.configuration import find_product
from orders.forms.fields import cleaned
from orders.forms.requests import LineForm
from orders.frozen import freeze, thaw

MOST_LINES = 200


def read_line(
    typed: object, catalog: Snapshot, errors: list[FieldError], path: str = "", *, from_duty: bool = False
) -> dict[str, Any]:
    """The fields of a `Line`, unless faults were added to `errors`. A line with no product asks for a custom unit.

    With `from_duty`, the requirement fills in options that are left out. A page has offered them already.
    """
    if isinstance(typed, dict) and typed.get("quantity") is None:
        typed = typed | {"quantity": 1}
    line = cleaned(LineForm, typed, errors, path, also=("product", "options", "requirement"))
    if not line:
        return {}
    prefix = f"{path}." if path else ""
    if not isinstance(line["product"] or "", str) or (line["options"] and not line["product"]):
        errors.append(FieldError(prefix + "product", "required", _("Name a product, or say what you need.")))
        return {}
    try:
        if from_duty and line["product"]:
            with suppress(InvalidInputError):  # `freeze` reports it, together with the other faults
                product = find_product(line["product"], catalog)
                line["options"] = with_duty_options(product, line["options"], line["requirement"], catalog)
        frozen = freeze(
            product=line["product"], options=line["options"], requirement=line["requirement"], catalog=catalog
        )
    except InvalidInputError as invalid:
        errors += [error._replace(field=prefix + error.field) for error in invalid.errors]
        return {}
    facts = thaw(frozen)
    return {
        "frozen": frozen,
        "quantity": line.get("quantity"),
        "tag": line.get("tag"),
        "product": facts.product.id if facts.product else "",
        "order_code": facts.order_code,
        "verdict": facts.verdict,
        "open_checks": list(dict.fromkeys(point.name for point in facts.open_points)),
    }
