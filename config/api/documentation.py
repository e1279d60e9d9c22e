"""The OpenAPI schema, and a page drawn from it on the server, which so needs no script and nothing from outside."""

from functools import cache

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import translation
from django.views.decorators.http import require_safe
from drf_spectacular.generators import SchemaGenerator

from config.api.reference import Json, prose, sections, shapes
from config.api.rendering import JsonRenderer


@cache
def openapi() -> Json:
    # The routes' descriptions are English, so the fields' should be too, whoever asks first.
    with translation.override("en"):
        return dict(SchemaGenerator().get_schema(public=True))  # type: ignore[no-untyped-call]


@require_safe
def schema(request: HttpRequest) -> HttpResponse:
    return HttpResponse(JsonRenderer().render(openapi()), JsonRenderer.media_type)


@require_safe
def page(request: HttpRequest) -> HttpResponse:
    document = openapi()
    paragraphs = [prose(text) for text in document["info"]["description"].split("\n\n")]
    context = {"paragraphs": paragraphs, "sections": sections(document), "shapes": shapes(document)}
    return render(request, "api/reference.html", context)
