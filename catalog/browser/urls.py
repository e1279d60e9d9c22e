from django.urls import path

from catalog.browser.views import files, listing, pages, replacements

app_name = "catalogue"
urlpatterns = [
    path("", listing.index, name="index"),
    path("series/<str:code>/", pages.series_page, name="series"),
    path("series/<str:code>/files/", files.manage, name="files"),
    path("products/<str:product>/", pages.product_page, name="product"),
    path("products/<str:product>/replacements/", replacements.replacements, name="replacements"),
    path("supplies/", pages.parts_page, name="parts"),
    path("supplies/<str:code>/", pages.part_page, name="part"),
    path("files/<int:number>/", files.download, name="file"),
    path("files/<int:number>/remove/", files.remove, name="remove-file"),
]
