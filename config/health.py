from django.db import DatabaseError
from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache

from catalog import snapshot
from sizing.units import range_of


@never_cache
def healthz(request: HttpRequest) -> JsonResponse:
    """200 once the site can size."""
    try:
        catalog = snapshot.current()
    except (DatabaseError, snapshot.CatalogNotLoadedError):
        return JsonResponse({"status": "unavailable"}, status=503)
    return JsonResponse({"status": "ok", "products": len(range_of(catalog).units)})
