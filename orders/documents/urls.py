from django.urls import path

from orders.documents import views

urlpatterns = [
    path("datasheets/", views.datasheet, name="datasheet"),
    path("documents/<str:token>/", views.progress, name="document"),
    path("documents/<str:token>/pdf/", views.download, name="document-file"),
]
