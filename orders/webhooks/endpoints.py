"""What staff do to a webhook."""

from accounts.models import ApiClient
from orders.webhooks.models import Endpoint, new_secret


def register_endpoint(client: ApiClient, url: str, events: list[str]) -> Endpoint:
    return Endpoint.objects.create(client=client, url=url, events=events)


def change_endpoint(endpoint: Endpoint, url: str, events: list[str]) -> None:
    Endpoint.objects.filter(pk=endpoint.pk).update(url=url, events=events)


def set_active(endpoint: Endpoint, is_active: bool) -> None:
    Endpoint.objects.filter(pk=endpoint.pk).update(is_active=is_active)


def replace_secret(endpoint: Endpoint) -> None:
    Endpoint.objects.filter(pk=endpoint.pk).update(secret=new_secret())
