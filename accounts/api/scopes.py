from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar, cast

from django.utils.translation import gettext as _
from rest_framework.exceptions import NotAuthenticated, PermissionDenied
from rest_framework.request import Request

from accounts.models import ApiKey, Scope

Handler = TypeVar("Handler", bound=Callable[..., Any])


def key_of(request: Request) -> ApiKey:
    if not isinstance(request.auth, ApiKey):
        raise NotAuthenticated(_("This needs a key. Send it as “Authorization: Bearer KEY”."))
    return request.auth


def needs(*scopes: Scope) -> Callable[[Handler], Handler]:
    """Lets a view's method run only for a key that has one of these scopes."""

    def decorate(handler: Handler) -> Handler:
        @wraps(handler)
        def guarded(view: object, request: Request, *args: Any, **kwargs: Any) -> Any:
            if set(scopes).isdisjoint(key_of(request).scopes):
                raise PermissionDenied(_("This key lacks the scope “{scope}”.").format(scope=scopes[0]), "scope")
            return handler(view, request, *args, **kwargs)

        vars(guarded)["scopes"] = scopes
        return cast(Handler, guarded)

    return decorate
