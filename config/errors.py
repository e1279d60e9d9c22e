"""Error replies: a problem document under /api/, and a page elsewhere."""

import sys

from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.utils.translation import gettext as _

from config.api.problems import problem


def error_response(request: HttpRequest, status: int, title: str, detail: str) -> HttpResponse:
    if request.path.startswith("/api/"):
        return problem(status, detail)
    # Rendered without the request, so that it needs no session and works while the database is down.
    return HttpResponse(render_to_string("error.html", {"title": title, "detail": detail}), status=status)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    detail = _("The request is too large or malformed, or names a host that this site does not serve.")
    return error_response(request, 400, _("This request cannot be read"), detail)


def forbidden(request: HttpRequest, exception: Exception) -> HttpResponse:
    return error_response(request, 403, _("Not allowed"), _("Your account may not do this."))


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    return error_response(request, 404, _("Not found"), _("There is nothing at this address."))


def stale_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    detail = _("Go back, reload the page and send it again. The site needs its cookies to be allowed.")
    return error_response(request, 403, _("This form has expired"), detail)


def server_error(request: HttpRequest) -> HttpResponse:
    # Here and not in a middleware, since only this sees the errors of the other middleware too.
    if isinstance(sys.exception(), OperationalError | InterfaceError):
        detail = _("The database cannot be reached. Try again in a moment.")
        response = error_response(request, 503, _("Not available just now"), detail)
        response["Retry-After"] = "5"
        return response
    return error_response(request, 500, _("Something went wrong"), _("The fault is ours, and it has been logged."))
