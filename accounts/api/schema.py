"""Describes on every route what keys, rate limits and idempotency add to it, so that no view can forget to."""

from typing import Any

from drf_spectacular.extensions import OpenApiAuthenticationExtension
from drf_spectacular.openapi import AutoSchema
from drf_spectacular.utils import OpenApiParameter

from accounts.api.idempotency import HEADER, KEPT_FOR, KEY_PATTERN
from config.api.problems import problem_responses

_IDEMPOTENCY_KEY = OpenApiParameter(
    HEADER,
    {"type": "string", "pattern": f"^{KEY_PATTERN}$"},
    OpenApiParameter.HEADER,
    description=f"Any text of your own. For {KEPT_FOR.days} days a repeat gets the first answer and creates nothing.",
)
_RETRY_AFTER = OpenApiParameter(
    "Retry-After", int, OpenApiParameter.HEADER, required=True, description="Seconds to wait.", response=[429]
)


class KeyScheme(OpenApiAuthenticationExtension):  # type: ignore[no-untyped-call]
    target_class = "accounts.api.authentication.KeyAuthentication"
    name = "key"

    def get_security_definition(self, auto_schema: AutoSchema) -> dict[str, str]:
        return {"type": "http", "scheme": "bearer", "description": "A key that staff have issued to your client."}


class RouteSchema(AutoSchema):
    def _mark(self, name: str) -> Any:
        return getattr(getattr(self.view, self.method.lower(), None), name, None)

    def get_auth(self) -> list[dict[str, Any]]:
        super().get_auth()  # Registers the scheme.
        if scopes := self._mark("scopes"):
            return [{KeyScheme.name: [scope.value]} for scope in scopes]
        return [{}, {KeyScheme.name: []}]

    def get_override_parameters(self) -> list[Any]:
        return [_RETRY_AFTER, *([_IDEMPOTENCY_KEY] if self._mark("is_idempotent") else [])]

    def _map_serializer_field(self, *args: Any, **kwargs: Any) -> Any:
        shape = super()._map_serializer_field(*args, **kwargs)  # type: ignore[no-untyped-call]
        # Made for a JSON field that may be null. Null fits both choices, so `oneOf` would forbid it.
        if shape and shape.get("oneOf") == [{}, {"type": "null"}]:
            del shape["oneOf"]
        return shape

    def get_operation(self, *args: Any, **kwargs: Any) -> dict[str, Any] | None:
        operation = super().get_operation(*args, **kwargs)
        if operation is None:
            return None
        statuses = [401, 429]
        statuses += [403] if self._mark("scopes") else []
        statuses += [400, 409, 422] if self._mark("is_idempotent") else []
        statuses += [400, 413, 415] if "requestBody" in operation else []
        statuses += [404] if "{" in self.path else []
        for (status, media_type), response in problem_responses(*statuses).items():
            described = self._get_response_for_code(response, str(status), [media_type])  # type: ignore[no-untyped-call]
            operation["responses"].setdefault(str(status), described)
        operation["responses"] = dict(sorted(operation["responses"].items()))
        return operation
