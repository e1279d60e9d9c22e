"""The fixtures' checks, and those that a series needs to stand beside the stored ones."""

from django.utils.translation import gettext as _

from catalog.models import Accessory, Product, Series
from catalog.records import SeriesRecord
from catalog.validation import Fault, KnownCodes, series_faults


def faults_among_others(series: SeriesRecord) -> list[Fault]:
    faults, message = series_faults(series, KnownCodes.stored()), _("“{name}” is already in use.")
    # Order codes are read by the series' name, and prices are kept by a product's or an accessory's id.
    if Series.objects.filter(name__iexact=series.name).exclude(code=series.code).exists():
        faults.append(Fault(message.format(name=series.name), row="name"))
    ids = [product.id for product in series.products]
    taken = {*Product.objects.filter(pk__in=ids).exclude(variant__series=series.code).values_list("pk", flat=True)}
    taken |= {*Accessory.objects.filter(pk__in=ids).values_list("pk", flat=True)}
    clashing = (product for product in series.products if product.id in taken)
    return faults + [Fault(message.format(name=each.id), each.size, "size", product=each.id) for each in clashing]
