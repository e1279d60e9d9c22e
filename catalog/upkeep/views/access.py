from django.views.decorators.cache import never_cache

from accounts.roles import catalogue_editor_required
from config.views import View, page_with_form


def editors_page(view: View) -> View:
    return catalogue_editor_required(never_cache(page_with_form(view)))
