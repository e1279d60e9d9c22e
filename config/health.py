"""What a load balancer or an orchestrator asks."""

from django.db import Error
from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache

from catalog import snapshot
from sizing.units import range_of


@never_cache
def livez(request: HttpRequest) -> JsonResponse:
    """200 while the process answers. Restarting it would not bring a database back, so none is asked."""
    return JsonResponse({"status": "ok"})


@never_cache
def healthz(request: HttpRequest) -> JsonResponse:
    """200 once the site can size. The broker and the mail server are not asked: requests are taken without them."""
    try:
        catalog = snapshot.current()
    except (Error, snapshot.CatalogNotLoadedError):
        return JsonResponse({"status": "unavailable"}, status=503)
    return JsonResponse({"status": "ok", "products": len(range_of(catalog).units)})
