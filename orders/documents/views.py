from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST, require_safe

from accounts.rate_limits import client_address, hit
from catalog import snapshot
from config.private_links import private
from config.problems import InvalidInputError
from orders.configuring import suggested_options
from orders.configuring.configuration import find_product
from orders.documents.downloads import pdf_response
from orders.documents.models import Document
from orders.documents.services import request_datasheet
from orders.frozen import freeze
from orders.views.posted import posted_line, refusal


@require_POST
def datasheet(request: HttpRequest) -> HttpResponse:
    hit("document_by_address", client_address(request))
    catalog = snapshot.current()
    try:
        line = posted_line(request.POST)
        product = find_product(line["product"], catalog)
        if "options" not in request.POST:
            line["options"] = suggested_options(product, line["requirement"], catalog)
        return redirect(request_datasheet(freeze(**line, catalog=catalog)))
    except InvalidInputError as invalid:
        return refusal(request, invalid.errors)


@private
@require_safe
def progress(request: HttpRequest, token: str) -> HttpResponse:
    return render(request, "documents/progress.html", {"document": _by_token(token)})


@private
@require_safe
def download(request: HttpRequest, token: str) -> HttpResponseBase:
    document = _by_token(token)
    return pdf_response(document) if document.is_ready else redirect(document)


def _by_token(token: str) -> Document:
    return get_object_or_404(Document.objects.defer("frozen"), token=token)
