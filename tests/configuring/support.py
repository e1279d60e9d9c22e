import pytest

from config.problems import InvalidInputError
from orders.configuring import configure


def faults(call, *args, **kwargs):
    with pytest.raises(InvalidInputError) as raised:
        call(*args, **kwargs)
    return raised.value.errors


def refused(catalog, product, **options):
    """The one fault of these options."""
    (error,) = faults(configure, product, options, catalog)
    return error._replace(detail=spaced(error.detail))


def spaced(text):
    return text.replace("\u00a0", " ")


def rows(configuration):
    return {label: spaced(value) for label, value in configuration.rows}
