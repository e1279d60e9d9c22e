import pytest

from accounts.models import Scope
from tests.api.calling import Caller


@pytest.fixture
def erp(db):
    """A customer's client."""
    return Caller.registered("Example Hoists ERP")


@pytest.fixture
def rival(db):
    """Another customer's client."""
    return Caller.registered("Example Winches ERP")


@pytest.fixture
def back_office(db):
    return Caller.registered("Our own ERP", [Scope.BACK_OFFICE])
