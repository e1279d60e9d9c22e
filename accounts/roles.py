"""The two staff roles. Each is a group; an administrator has both."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponseBase

from accounts.models import User
from config.views import View


def _requires(allowed: Callable[[User], bool]) -> Callable[[View], View]:
    """Sends a stranger to sign in, and refuses a user without the role."""

    def decorate(view: View) -> View:
        @wraps(view)
        def guarded(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
            if not allowed(signed_in(request)):
                raise PermissionDenied
            return view(request, *args, **kwargs)

        return login_required(guarded)

    return decorate


def signed_in(request: HttpRequest) -> User:
    if not isinstance(request.user, User):
        raise PermissionDenied
    return request.user


sales_engineer_required = _requires(lambda user: user.is_sales_engineer)
catalogue_editor_required = _requires(lambda user: user.is_catalogue_editor)
either_role_required = _requires(lambda user: user.is_sales_engineer or user.is_catalogue_editor)
