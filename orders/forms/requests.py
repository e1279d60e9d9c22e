"""What a customer types."""

from django import forms
from django.utils.translation import gettext_lazy as _

from orders.forms.fields import Count, Email, Form, OneLine, Paragraphs


def _filled_by_browser(kind: str) -> forms.TextInput:
    return forms.TextInput({"autocomplete": kind})


class CustomerForm(Form):
    company = OneLine(label=_("Company"), widget=_filled_by_browser("organization"))
    name = OneLine(label=_("Name"), widget=_filled_by_browser("name"))
    email = Email(label=_("E-mail"))
    phone = OneLine(label=_("Phone"), required=False, widget=_filled_by_browser("tel"))
    department = OneLine(label=_("Department"), required=False)
    address = Paragraphs(label=_("Address"), required=False, max_length=1000, rows=2)


class ProjectForm(Form):
    external_reference = OneLine(label=_("Your reference"), required=False)
    delivery_time = OneLine(label=_("Delivery time"), required=False)
    price_level = OneLine(label=_("Price level"), required=False)
    notes = Paragraphs(label=_("Notes"), required=False, max_length=10_000)


class LineForm(Form):
    quantity = Count(label=_("Quantity"), initial=1)
    tag = OneLine(label=_("Your name for this drive"), required=False)


class NewLineForm(LineForm):
    position = Count()


class MessageForm(Form):
    text = Paragraphs(label=_("Message"))


class DecisionForm(Form):
    purchase_order = OneLine(label=_("Your order number"), required=False)
    reason = Paragraphs(label=_("Reason, if you wish"), required=False, rows=2)
