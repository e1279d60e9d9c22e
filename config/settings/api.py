"""The REST API."""

import re
from ipaddress import IPv4Network, IPv6Network, ip_network
from typing import Any

from django.core.exceptions import ImproperlyConfigured

from config.settings.environment import env

_SECONDS = {"second": 1, "minute": 60, "hour": 3600, "day": 86400}


def _rate(rule: str, default: str) -> tuple[int, int]:
    """A count and its window in seconds, from text such as 30/hour."""
    variable = f"RATE_LIMIT_{rule.upper()}"
    match = re.fullmatch(rf"([1-9][0-9]*)/({'|'.join(_SECONDS)})", env.str(variable, default))
    if match is None:
        raise ImproperlyConfigured(f"{variable} must be a count per second, minute, hour or day, such as {default}.")
    return int(match[1]), _SECONDS[match[2]]


def _networks(variable: str) -> list[IPv4Network | IPv6Network]:
    try:
        return [ip_network(each.strip(), strict=False) for each in env.list(variable, default=[])]
    except ValueError as error:
        raise ImproperlyConfigured(f"{variable} must list addresses or networks, such as 10.1.2.0/24.") from error


RATE_LIMITS = env.str("RATE_LIMITS", "on").lower() not in ("off", "false", "no", "0")
RATE_LIMIT_RULES = {
    rule: _rate(rule, default)
    for rule, default in {
        "api_by_address": "1200/minute",
        "api_by_key": "6000/minute",
        "submission_by_address": "20/hour",
        "submission_by_recipient": "10/hour",
        "document_by_address": "120/hour",
        "document_by_client": "1200/hour",
        "upload_by_address": "60/hour",
        "sign_in_by_address": "100/hour",
        "reset_by_recipient": "5/hour",
        "draft_by_address": "120/hour",
    }.items()
}
TRUSTED_PROXIES = _networks("TRUSTED_PROXIES")

# The internal addresses that webhooks may reach, as an on-site ERP needs.
WEBHOOK_ALLOWED_NETWORKS = _networks("WEBHOOK_ALLOWED_NETWORKS")
WEBHOOK_TIMEOUT = env.float("WEBHOOK_TIMEOUT", 10)

REST_FRAMEWORK: dict[str, Any] = {
    "DEFAULT_AUTHENTICATION_CLASSES": ["accounts.api.authentication.KeyAuthentication"],
    "DEFAULT_PERMISSION_CLASSES": [],
    "DEFAULT_PARSER_CLASSES": ["config.api.parsing.StrictJsonParser"],
    "DEFAULT_RENDERER_CLASSES": ["config.api.rendering.JsonRenderer"],
    "DEFAULT_CONTENT_NEGOTIATION_CLASS": "config.api.negotiation.OneFormat",
    "DEFAULT_SCHEMA_CLASS": "accounts.api.schema.RouteSchema",
    "EXCEPTION_HANDLER": "config.api.exceptions.handle_exception",
    "URL_FORMAT_OVERRIDE": None,
}
SPECTACULAR_SETTINGS: dict[str, Any] = {
    "TITLE": "Clutchwork",
    "DESCRIPTION": (
        "Size industrial clutches, brakes and torque limiters, configure them, and ask for and accept quotations. "
        "Send a key as `Authorization: Bearer KEY`; the catalogue, selections and order codes need none.\n\n"
        "A quantity is a number in its default unit, or text with a unit, such as `5 hp`. Replies use the default "
        "units. `Accept-Language` picks the language of sentences, never of names or numbers.\n\n"
        "A list has `results` and `next`, the address of its next page. An error is an RFC 9457 problem document "
        "whose `errors` name each faulty field. An unknown field is an error."
    ),
    "VERSION": "1",
    "OAS_VERSION": "3.1.0",
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "SERVE_INCLUDE_SCHEMA": False,
    "TAGS": [
        {"name": name}
        for name in (
            "selections",
            "catalogue",
            "order-codes",
            "datasheets",
            "rfqs",
            "quotations",
            "orders",
            "documents",
        )
    ],
    "WEBHOOKS": ["orders.webhooks.schema.WEBHOOK"],
    # Without the usual hook that names enums: several records have a `status`, each with values of its own.
    "POSTPROCESSING_HOOKS": ["orders.webhooks.schema.add_components", "config.api.replies.add_examples"],
    "ENUM_GENERATE_CHOICE_DESCRIPTION": False,
}
