from django.urls import path

from catalog.api import dimensions, products, series, supplies

urlpatterns = [
    path("products/", products.ProductList.as_view(), name="products"),
    path("products/<str:id>/", products.ProductDetail.as_view(), name="product"),
    path("products/<str:id>/dimensions/", dimensions.ProductDimensions.as_view(), name="product-dimensions"),
    path("products/<str:id>/supplies/", supplies.ProductSupplies.as_view(), name="product-supplies"),
    path("series/", series.SeriesList.as_view(), name="series-list"),
    path("series/<str:id>/", series.SeriesDetail.as_view(), name="series"),
    path("supplies/", supplies.SupplyList.as_view(), name="supplies"),
    path("supplies/<str:id>/", supplies.SupplyDetail.as_view(), name="supply"),
]
