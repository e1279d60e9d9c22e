from django.urls import path

from sizing.reference import converter, inertia, keyways, service, tables

app_name = "reference"
urlpatterns = [
    path("", tables.index, name="index"),
    path("units/", converter.page, name="converter"),
    path("keyways/", keyways.page, name="keyways"),
    path("inertia/", inertia.page, name="inertia"),
    path("service-factors/", tables.service_factors, name="service-factors"),
    path("oils/", tables.oils, name="oils"),
    path("nff/", service.nff, name="nff"),
    path("air-gap/", service.air_gap, name="air-gap"),
]
