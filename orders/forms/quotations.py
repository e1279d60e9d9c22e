"""What a sales engineer types."""

from datetime import date
from decimal import Decimal

from django.core.exceptions import ValidationError
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from orders.forms.fields import Amount, Count, Currency, Day, Form, OneLine, Paragraphs


class TermsForm(Form):
    currency = Currency(label=_("Currency"))
    discount_percent = Amount(label=_("Discount in %"), largest=Decimal(100), required=False)
    lead_time_weeks = Count(label=_("Lead time in weeks"), low=0, high=520)
    valid_until = Day(label=_("Valid until"))
    terms = Paragraphs(label=_("Terms"), required=False)

    def clean_valid_until(self) -> date:
        day: date = self.cleaned_data["valid_until"]
        if day < timezone.localdate():
            raise ValidationError(_("This day is past."), "out_of_range")
        return day


class OfferForm(Form):
    """One line of a quotation."""

    position = Count()
    quantity = Count(label=_("Quantity"), required=False)
    unit_price = Amount(label=_("Unit price"))
    remark = Paragraphs(label=_("Remark"), required=False, max_length=2000, rows=1)


class PriceForm(Form):
    item = OneLine(label=_("Product or accessory"))
    currency = Currency(label=_("Currency"))
    amount = Amount(label=_("Unit price"), required=False, help_text=_("Leave it empty to remove the price."))
