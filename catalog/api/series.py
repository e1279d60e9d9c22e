"""The series routes."""

from typing import Any

from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from catalog import snapshot
from catalog.api.conventions import CatalogView, PageQuery, described, look_up
from catalog.api.files import FileSerializer, file_rows
from catalog.browser import attachments
from catalog.entries import translated
from catalog.records import SeriesRecord
from catalog.snapshot import Snapshot
from config.api.paging import page_of


def series_summary(series: SeriesRecord, catalog: Snapshot) -> dict[str, Any]:
    catalogue = catalog.catalogues[series.catalogue]
    variants = [
        {
            "code": variant.code,
            "summary": translated(variant.summary),
            "products": [product.id for product in series.products if product.variant == variant],
        }
        for variant in series.variants
    ]
    return {
        "id": series.code,
        "name": series.name,
        "maker": catalogue.maker or None,
        "catalogue": catalogue.title,
        "summary": translated(series.summary),
        "variants": variants,
        "retired": series.retired,
    }


class VariantSerializer(serializers.Serializer[Any]):
    code = serializers.CharField(allow_blank=True)
    summary = serializers.CharField(allow_blank=True)
    products = serializers.ListField(child=serializers.CharField(), help_text="Their ids, in the maker's order.")


class SeriesSerializer(serializers.Serializer[Any]):
    id = serializers.CharField()
    name = serializers.CharField()
    maker = serializers.CharField(allow_null=True)
    catalogue = serializers.CharField()
    summary = serializers.CharField(allow_blank=True)
    variants = VariantSerializer(many=True)
    retired = serializers.BooleanField()


class SeriesDetailSerializer(SeriesSerializer):
    files = FileSerializer(many=True)


class SeriesList(CatalogView):
    query_class = PageQuery

    @described("series_list", page_of(SeriesSerializer), query=PageQuery)
    def get(self, request: Request) -> Response:
        """Every series, by id, with its variants and their products."""
        catalog = snapshot.current()
        return self.page(series_summary(series, catalog) for series in catalog.series.values())


class SeriesDetail(CatalogView):
    @described("series_retrieve", SeriesDetailSerializer, example_id="erd")
    def get(self, request: Request, id: str) -> Response:
        """One series, with the files attached to it and to its sizes."""
        catalog = snapshot.current().showing(id)
        summary = series_summary(look_up(catalog.series, id), catalog)
        return Response(summary | {"files": file_rows(attachments.of_series(id), request)})
