import pytest
from django.test import Client

from catalog.loading import load_fixtures
from catalog.models import HeatCurvePoint, Series
from catalog.upkeep.models import Edit


@pytest.fixture
def editor(catalogue_editor):
    browser = Client()
    browser.force_login(catalogue_editor)
    return browser


@pytest.fixture
def restored_afterwards(transactional_db, settings):
    """The catalogue outlives a transactional test, so what such a test commits to it is undone here."""
    shipped = list(Series.objects.values_list("code", flat=True))
    yield
    Series.objects.exclude(code__in=shipped).delete()
    Series.objects.update(retired=False)
    Edit.objects.all().delete()
    HeatCurvePoint.objects.all().delete()
    load_fixtures(settings.CATALOG_FIXTURE_DIR, force=True)
