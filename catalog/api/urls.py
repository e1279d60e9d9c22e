from django.urls import path

from catalog.api import products

urlpatterns = [
    path("products/", products.ProductList.as_view(), name="products"),
    path("products/<str:id>/", products.ProductDetail.as_view(), name="product"),
]
