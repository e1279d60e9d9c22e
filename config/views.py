"""What the pages of every app share."""

from collections.abc import Callable

from django.http import HttpResponseBase
from django.views.decorators.http import require_http_methods

View = Callable[..., HttpResponseBase]

page_with_form = require_http_methods(["GET", "HEAD", "POST"])
# For an input that takes a figure or a code, which a browser must not complete or correct.
PLAIN_LINE = {"autocomplete": "off", "autocapitalize": "off", "spellcheck": "false"}
