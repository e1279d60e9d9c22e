import re
from contextlib import suppress
from ipaddress import ip_address
from urllib.parse import urlsplit

from django import forms
from django.utils.translation import gettext_lazy as _

from accounts.client_forms import TickListForm
from accounts.models import ApiClient
from orders.webhooks.addresses import is_permitted
from orders.webhooks.events import Event
from orders.webhooks.models import Attempt

# No user name, password or fragment, and nothing that would need escaping in a request line.
_URL = re.compile(
    r"https?://(?:(?:[\w-]{1,63}\.)*[\w-]{1,63}\.?|\[[0-9a-f:.]+\])(?::\d+)?(?:[/?][!\"$-~]*)?", re.A | re.I
)


def _host_of(url: str) -> str | None:
    with suppress(ValueError):
        if _URL.fullmatch(url) and urlsplit(url).port != 0:
            return urlsplit(url).hostname
    return None


class EndpointForm(TickListForm):
    url = forms.CharField(label=_("Receiver's address"), max_length=500, widget=forms.URLInput)
    events = forms.MultipleChoiceField(
        label=_("Events"), choices=Event.choices, initial=Event.values, widget=forms.CheckboxSelectMultiple
    )

    def clean_url(self) -> str:
        url: str = self.cleaned_data["url"]
        if (host := _host_of(url)) is None:
            raise forms.ValidationError(_("Give an address such as https://erp.example.com/events, with no password."))
        # A courtesy only. Names are judged each time a connection is made.
        with suppress(ValueError):
            if not is_permitted(ip_address(host)):
                raise forms.ValidationError(Attempt.Fault.INTERNAL.label)
        return url


class NewEndpointForm(EndpointForm):
    client = forms.ModelChoiceField(ApiClient.objects.all(), label=_("Client"), empty_label="")
    field_order = ["client"]
