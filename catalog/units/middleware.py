"""Shows each page in the units that its reader chose."""

from collections.abc import Callable

from django.http import HttpRequest, HttpResponseBase

from catalog.units.reader import using_us_units

UNITS_COOKIE = "units"
Handler = Callable[[HttpRequest], HttpResponseBase]


def chosen_units(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponseBase:
        # The API always speaks the default units, even to a browser.
        with using_us_units(request.COOKIES.get(UNITS_COOKIE) == "us" and not request.path.startswith("/api/")):
            return get_response(request)

    return middleware
