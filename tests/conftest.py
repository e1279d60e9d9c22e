import os
from unittest import mock

import pytest
from django.apps import apps
from django.conf import settings
from django.contrib.auth.models import Group
from django.db import connection
from django.utils import translation
from hypothesis import HealthCheck
from hypothesis import settings as hypothesis_settings

from accounts.models import CATALOGUE_EDITORS, SALES_ENGINEERS, User
from catalog import snapshot
from catalog.loading import load_fixtures

hypothesis_settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
hypothesis_settings.load_profile("seeded")


def pytest_runtest_setup(item):
    if item.get_closest_marker("postgres") and connection.vendor != "postgresql":
        pytest.skip("Set DATABASE_URL to a PostgreSQL server to run this.")
    if item.get_closest_marker("redis") and not os.environ.get("TEST_REDIS_URL"):
        pytest.skip("Set TEST_REDIS_URL to a Redis server to run this.")


@pytest.fixture(scope="session")
def django_db_setup(django_db_setup, django_db_blocker):
    """Loads the catalogue once, and spares it from the flush that ends a transactional test.

    A test that edits the catalogue must therefore not be transactional, or must undo its edit.
    """
    with django_db_blocker.unblock():
        load_fixtures(settings.CATALOG_FIXTURE_DIR)
    kept = {model._meta.db_table for model in [*apps.get_app_config("catalog").get_models(), Group]}

    def sql_flush(style, connection, **options):
        tables = connection.introspection.django_table_names(only_existing=True, include_views=False)
        return connection.ops.sql_flush(style, [table for table in tables if table not in kept], **options)

    with mock.patch("django.core.management.commands.flush.sql_flush", sql_flush):
        yield


@pytest.fixture(autouse=True)
def _english():
    """A request in another language leaves that language active in the test's thread."""
    yield
    translation.deactivate()


@pytest.fixture
def catalog(db):
    return snapshot.current()


def _user(name, *groups):
    user = User.objects.create_user(name, f"{name}@example.com", "a long test password")
    user.groups.set(Group.objects.filter(name__in=groups))
    return user


@pytest.fixture
def sales_engineer(db):
    return _user("sales", SALES_ENGINEERS)


@pytest.fixture
def as_engineer(client, sales_engineer):
    """The `client`, signed in."""
    client.force_login(sales_engineer)
    return client


@pytest.fixture
def catalogue_editor(db):
    return _user("editor", CATALOGUE_EDITORS)


@pytest.fixture
def outsider(db):
    """Signed in, with no role and no records."""
    return _user("outsider")
