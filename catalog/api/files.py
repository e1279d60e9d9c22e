"""Attached drawings, CAD files and manuals, as replies list them."""

from collections.abc import Iterable
from typing import Any

from rest_framework import serializers
from rest_framework.request import Request

from catalog.browser.models import Attachment


class FileSerializer(serializers.Serializer[Any]):
    title = serializers.CharField()
    file_kind = serializers.ChoiceField(Attachment.Kind.values)
    product = serializers.CharField(allow_null=True, help_text="Null where it applies to the whole series.")
    filename = serializers.CharField()
    size = serializers.IntegerField(help_text="In bytes.")
    url = serializers.URLField(help_text="Needs no key.")


def file_rows(files: Iterable[Attachment], request: Request) -> list[dict[str, Any]]:
    return [
        {
            "title": file.title,
            "file_kind": file.kind,
            "product": file.product_id,
            "filename": file.filename,
            "size": file.size,
            "url": request.build_absolute_uri(file.get_absolute_url()),
        }
        for file in files
    ]
