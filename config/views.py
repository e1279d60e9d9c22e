"""What the pages of every app share."""

from collections.abc import Callable

from django.http import HttpResponseBase
from django.views.decorators.http import require_http_methods

View = Callable[..., HttpResponseBase]

page_with_form = require_http_methods(["GET", "HEAD", "POST"])
