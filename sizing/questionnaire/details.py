"""The questions about the project and the customer, which play no part in sizing."""

import re
from dataclasses import dataclass
from typing import Any

from django.core.exceptions import ValidationError
from django.core.validators import validate_email
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from catalog.units.numbers import UnreadableError
from catalog.units.style import Style
from sizing.fields.field import Field, read_text


@dataclass(frozen=True, slots=True)
class Detail(Field):
    """Plain text that a browser may fill in."""

    control: str = "text"  # an input's type, or "textarea"
    autocomplete: str = "off"
    longest: int = 200

    def read(self, typed: object, style: Style) -> Any:
        text = read_text(typed, self.longest)
        if self.control == "email":
            try:
                validate_email(text)
            except ValidationError as error:
                raise UnreadableError("invalid", error.messages[0]) from error
        if self.control == "tel" and not re.search(r"\d.*\d.*\d", text):
            raise UnreadableError("invalid", gettext("Give a telephone number in digits."))
        return text if self.control == "textarea" else " ".join(text.split())


PROJECT = (
    Field("quantity", _("Quantity"), _("How many units you need."), whole=True, limits=(1, 100_000)),
    Detail("delivery_time", _("Delivery time"), _("When you need them."), "text"),
    Detail("price_level", _("Price level"), _("Your target price for one unit, if you have one."), "text"),
)
CONTACT = (
    Detail("company", _("Company"), "", "text", autocomplete="organization"),
    Detail("name", _("Name"), "", "text", autocomplete="name"),
    Detail("department", _("Department"), "", "text"),
    Detail("address", _("Address"), "", "text", control="textarea", autocomplete="street-address", longest=500),
    Detail("phone", _("Phone"), "", "text", control="tel", autocomplete="tel"),
    Detail("email", _("E-mail"), "", "text", control="email", autocomplete="email"),
)
