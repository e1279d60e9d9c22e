from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from accounts.roles import catalogue_editor_required
from config.views import View


def editors_page(view: View) -> View:
    return catalogue_editor_required(never_cache(require_http_methods(["GET", "HEAD", "POST"])(view)))
