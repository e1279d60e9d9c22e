"""The staff's pages for API clients and their keys."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from accounts.client_forms import ClientForm, KeyForm
from accounts.keys import issue_key, register_client, revoke_key
from accounts.models import ApiClient, ApiKey
from accounts.roles import sales_engineer_required, signed_in

_PAGE = 50


@sales_engineer_required
@never_cache
def index(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    form = ClientForm(request.POST if request.method == "POST" else None, user=user)
    if form.is_valid():
        name, scopes = form.cleaned_data["name"], form.cleaned_data["scopes"]
        return _show_once(request, *register_client(name, scopes, expires_at=form.expires_at, by=user))
    page = Paginator(ApiClient.objects.prefetch_related("keys"), _PAGE).get_page(request.GET.get("page"))
    return render(request, "accounts/clients.html", {"page": page, "form": form})


@sales_engineer_required
@never_cache
def detail(request: HttpRequest, client_id: int) -> HttpResponse:
    client, user = get_object_or_404(ApiClient, pk=client_id), signed_in(request)
    form = KeyForm(request.POST if request.method == "POST" else None, user=user)
    if form.is_valid():
        secret = issue_key(client, form.cleaned_data["scopes"], expires_at=form.expires_at, by=user)
        return _show_once(request, client, secret)
    return render(request, "accounts/client.html", {"client": client, "keys": client.keys.all(), "form": form})


@sales_engineer_required
@require_POST
def revoke(request: HttpRequest, key_id: int) -> HttpResponse:
    key = get_object_or_404(ApiKey, pk=key_id)
    revoke_key(key)
    messages.success(request, _("The key {key} is revoked.").format(key=key))
    return redirect("clients:detail", key.client_id)


def _show_once(request: HttpRequest, client: ApiClient, secret: str) -> HttpResponse:
    # No redirect: the key would have to wait in the session, which is stored.
    return render(request, "accounts/new_key.html", {"client": client, "secret": secret})
