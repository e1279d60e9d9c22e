from django.contrib import admin
from django.urls import URLPattern, URLResolver, include, path

from config.api import documentation
from config.health import healthz, livez

api: list[URLPattern | URLResolver] = [
    path("", include("catalog.api.urls")),
    path("", include("sizing.api.urls")),
    path("", include("sizing.batch.api_urls")),
    path("", include("orders.configuring.api_urls")),
    path("", include("orders.api.urls")),
    path("docs/", documentation.page, name="docs"),
    path("schema/", documentation.schema, name="schema"),
]

urlpatterns = [
    path("api/v1/", include((api, "api"))),
    path("", include("sizing.urls")),
    path("", include("sizing.workbench.urls")),
    path("", include("orders.urls")),
    path("", include("orders.configuring.urls")),
    path("", include("orders.documents.urls")),
    path("accounts/", include("accounts.urls")),
    path("batches/", include("sizing.batch.urls")),
    path("catalogue/", include("catalog.browser.urls")),
    path("questionnaire/", include("sizing.questionnaire.urls")),
    path("reference/", include("sizing.reference.urls")),
    path("staff/catalogue/", include("catalog.upkeep.urls")),
    path("staff/catalogue/", include("orders.upkeep.urls")),
    path("staff/clients/", include("accounts.client_urls")),
    path("staff/jobs/", include("jobs.urls")),
    path("staff/webhooks/", include("orders.webhooks.urls")),
    path("admin/", admin.site.urls),
    path("healthz", healthz, name="healthz"),
    path("readyz", healthz, name="readyz"),
    path("livez", livez, name="livez"),
]

handler400 = "config.errors.bad_request"
handler403 = "config.errors.forbidden"
handler404 = "config.errors.not_found"
handler500 = "config.errors.server_error"
