"""Lists, adds and removes the catalogue's files."""

from typing import Any

from django.core.files.uploadedfile import UploadedFile
from django.db import transaction
from django.db.models import Q, QuerySet

from accounts.models import User
from catalog.browser.models import Attachment
from catalog.records import ProductRecord


def of_series(code: str) -> QuerySet[Attachment]:
    return Attachment.objects.filter(series=code).select_related("product")


def of_product(product: ProductRecord) -> QuerySet[Attachment]:
    return of_series(product.series).filter(Q(product=None) | Q(product=product.id))


def attach(series: str, *, file: "UploadedFile[Any]", kind: str, product: str, title: str, user: User) -> Attachment:
    """`file` has passed `check_upload`. An empty `product` stands for the whole series."""
    return Attachment.objects.create(
        series_id=series,
        product_id=product or None,
        kind=kind,
        title=title or file.name or "",
        file=file,
        filename=file.name or "",
        size=file.size or 0,
        added_by=user,
    )


@transaction.atomic
def remove(attachment: Attachment) -> None:
    attachment.delete()
    transaction.on_commit(lambda: attachment.file.delete(save=False))
