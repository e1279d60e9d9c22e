from datetime import datetime, time, timedelta
from typing import Any

from django import forms
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from accounts.models import CUSTOMER_SCOPES, ApiClient, Scope, User

_LONGEST_LIFE = timedelta(days=36500)


class TickListForm(forms.Form):
    """Its lists of tick boxes need a fieldset, which `accounts/partials/form.html` gives them."""

    def visible_fields(self) -> list[forms.BoundField]:
        return [field for field in super().visible_fields() if not field.use_fieldset]

    def tick_lists(self) -> list[forms.BoundField]:
        return [field for field in self if field.use_fieldset]


class KeyForm(TickListForm):
    last_day = forms.DateField(
        label=_("Valid until"),
        help_text=_("Leave this empty for a key that does not expire."),
        required=False,
        input_formats=["%Y-%m-%d"],
        widget=forms.DateInput({"type": "date"}),
    )

    def __init__(self, data: Any, *, user: User) -> None:
        super().__init__(data)
        # A back-office key outlives its maker's account and reads every customer's requests.
        offered = Scope if user.is_superuser else CUSTOMER_SCOPES
        self.fields["scopes"] = forms.MultipleChoiceField(
            label=_("The key may"),
            choices=[(scope.value, scope.label) for scope in offered],
            initial=CUSTOMER_SCOPES,
            widget=forms.CheckboxSelectMultiple,
        )

    def clean_last_day(self) -> Any:
        day, today = self.cleaned_data["last_day"], timezone.localdate()
        if day and not today <= day <= today + _LONGEST_LIFE:
            raise forms.ValidationError(_("Choose a day from today on, within a hundred years."))
        return day

    @property
    def expires_at(self) -> datetime | None:
        day = self.cleaned_data["last_day"]
        return timezone.make_aware(datetime.combine(day, time.max)) if day else None


class ClientForm(KeyForm):
    name = forms.CharField(label=_("Name"), max_length=100)
    field_order = ["name"]

    def clean_name(self) -> str:
        name: str = self.cleaned_data["name"]
        # Also keeps a reload of the page that shows the key from making a second client.
        if ApiClient.objects.filter(name__iexact=name).exists():
            raise forms.ValidationError(_("There is a client of this name already."))
        return name
