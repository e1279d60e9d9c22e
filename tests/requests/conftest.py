import pytest
from django.test import Client

from orders.actors import Actor
from tests.requests.making import make_quotation, make_rfq


@pytest.fixture
def rfq(db):
    return make_rfq()


@pytest.fixture
def staff(sales_engineer):
    return Actor(sales_engineer)


@pytest.fixture
def quotation(rfq, sales_engineer):
    return make_quotation(rfq, sales_engineer)


@pytest.fixture
def desk(sales_engineer):
    client = Client()
    client.force_login(sales_engineer)
    return client
