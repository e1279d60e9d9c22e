from django.urls import path, re_path

from sizing.batch import views

app_name = "batch"
urlpatterns = [
    path("", views.new, name="new"),
    re_path(r"^template\.(?P<kind>xlsx|csv)$", views.template, name="template"),
    path("<str:token>/", views.detail, name="detail"),
    path("<str:token>/progress/", views.progress, name="progress"),
    path("<str:token>/results.<slug:kind>", views.download, name="download"),
    path("<str:token>/again/", views.again, name="again"),
    path("<str:token>/delete/", views.delete, name="delete"),
]
