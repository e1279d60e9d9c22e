from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from orders.documents.downloads import pdf_response
from orders.documents.models import Document


@never_cache
@require_safe
def progress(request: HttpRequest, token: str) -> HttpResponse:
    return render(request, "documents/progress.html", {"document": get_object_or_404(Document, token=token)})


@require_safe
def download(request: HttpRequest, token: str) -> HttpResponseBase:
    document = get_object_or_404(Document, token=token)
    return pdf_response(document) if document.is_ready else redirect(document)
