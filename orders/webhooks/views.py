"""The staff's pages for webhooks and their delivery log."""

from uuid import UUID

from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import Count, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from accounts.roles import sales_engineer_required
from orders.webhooks import deliveries, endpoints
from orders.webhooks.forms import EndpointForm, NewEndpointForm
from orders.webhooks.models import Delivery, Endpoint

_PAGE = 30


@sales_engineer_required
def index(request: HttpRequest) -> HttpResponse:
    typed = request.POST if request.method == "POST" else None
    form = NewEndpointForm(typed, initial={"client": request.GET.get("client")})
    if form.is_valid():
        return redirect(endpoints.register_endpoint(**form.cleaned_data))
    counts = {
        status: Count("deliveries", filter=Q(deliveries__status=status))
        for status in (Delivery.Status.PENDING.value, Delivery.Status.FAILED.value)
    }
    listed = Endpoint.objects.select_related("client").annotate(**counts).order_by("client__name", "pk")
    return render(request, "webhooks/index.html", {"endpoints": listed, "form": form})


@sales_engineer_required
@never_cache
def detail(request: HttpRequest, endpoint_id: int) -> HttpResponse:
    endpoint = get_object_or_404(Endpoint.objects.select_related("client"), pk=endpoint_id)
    typed = request.POST if request.method == "POST" else None
    form = EndpointForm(typed, initial={"url": endpoint.url, "events": endpoint.events})
    if form.is_valid():
        endpoints.change_endpoint(endpoint, **form.cleaned_data)
        messages.success(request, _("Saved."))
        return redirect(endpoint)
    log = endpoint.deliveries.order_by("-created_at", "pk").prefetch_related("attempts")
    page = Paginator(log, _PAGE).get_page(request.GET.get("page"))
    return render(request, "webhooks/endpoint.html", {"endpoint": endpoint, "form": form, "page": page})


@sales_engineer_required
@require_POST
def switch(request: HttpRequest, endpoint_id: int, is_active: bool) -> HttpResponse:
    endpoint = get_object_or_404(Endpoint, pk=endpoint_id)
    endpoints.set_active(endpoint, is_active)
    return redirect(endpoint)


@sales_engineer_required
@require_POST
def new_secret(request: HttpRequest, endpoint_id: int) -> HttpResponse:
    endpoint = get_object_or_404(Endpoint, pk=endpoint_id)
    endpoints.replace_secret(endpoint)
    messages.success(request, _("The secret is replaced. Give the new one to the receiver."))
    return redirect(endpoint)


@sales_engineer_required
@require_POST
def delete(request: HttpRequest, endpoint_id: int) -> HttpResponse:
    get_object_or_404(Endpoint, pk=endpoint_id).delete()
    messages.success(request, _("The webhook and its log are deleted."))
    return redirect("webhooks:index")


@sales_engineer_required
@require_POST
def resend(request: HttpRequest, delivery_id: UUID) -> HttpResponse:
    delivery = get_object_or_404(Delivery, pk=delivery_id)
    deliveries.resend(delivery)
    messages.success(request, _("It will be sent again."))
    return redirect(delivery.endpoint)
