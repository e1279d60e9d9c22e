from django.urls import path

from catalog.upkeep.views import imports, products, records, series

app_name = "upkeep"
urlpatterns = [
    path("", series.index, name="index"),
    path("template.<slug:kind>", imports.template, name="template"),
    path("import/", imports.upload, name="import"),
    path("import/<uuid:pending>/", imports.preview, name="preview"),
    path("history/", records.history, name="history"),
    path("series/<slug:code>/", series.series_page, name="series"),
    path("series/<slug:code>/export.<slug:kind>", imports.export, name="export"),
    path("series/<slug:code>/conflicts/", records.conflicts, name="conflicts"),
    path("products/<str:product>/", products.product_page, name="product"),
    path("products/<str:product>/figure/", products.figure, name="figure"),
    path("products/<str:product>/heat-curve/", products.heat_curve, name="heat-curve"),
]
