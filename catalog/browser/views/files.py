"""Catalogue editors attach files, and anyone may download them."""

from django.contrib import messages
from django.http import FileResponse, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from accounts.roles import catalogue_editor_required, signed_in
from catalog import snapshot
from catalog.browser import attachments
from catalog.browser.forms import AttachmentForm
from catalog.browser.models import Attachment
from catalog.browser.views.lookup import or_404
from config.uploads import download_response
from config.views import page_with_form


@page_with_form
@catalogue_editor_required
def manage(request: HttpRequest, code: str) -> HttpResponse:
    series = or_404(snapshot.current().showing(code).series, code)
    if request.method == "POST":
        form = AttachmentForm(series, request.POST, request.FILES)
        if form.is_valid():
            added = attachments.attach(code, **form.cleaned_data, user=signed_in(request))
            messages.success(request, _("“{name}” is attached.").format(name=added.title))
            return redirect("catalogue:files", code)
    else:
        form = AttachmentForm(series, initial={"product": request.GET.get("product")})
    context = {"series": series, "form": form, "files": attachments.of_series(code)}
    return render(request, "catalogue/files.html", context, status=400 if form.errors else 200)


@require_POST
@catalogue_editor_required
def remove(request: HttpRequest, number: int) -> HttpResponse:
    attachment = get_object_or_404(Attachment, pk=number)
    attachments.remove(attachment)
    messages.success(request, _("“{name}” is removed.").format(name=attachment.title))
    return redirect("catalogue:files", attachment.series_id)


@require_safe
def download(request: HttpRequest, number: int) -> FileResponse:
    attachment = get_object_or_404(Attachment, pk=number)
    return download_response(attachment.file, attachment.filename)
