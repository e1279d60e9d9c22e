from django.urls import path

from config.api import documentation

urlpatterns = [
    path("docs/", documentation.page, name="docs"),
    path("schema/", documentation.schema, name="schema"),
]
