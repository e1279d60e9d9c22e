from django.urls import path

from sizing.batch.api import views

urlpatterns = [
    path("batches/", views.Batches.as_view(), name="batches"),
    path("batches/template/<slug:kind>/", views.Template.as_view(), name="batch-template"),
    path("batches/<uuid:id>/", views.OneBatch.as_view(), name="batch"),
    path("batches/<uuid:id>/start/", views.Start.as_view(), name="batch-start"),
    path("batches/<uuid:id>/rows/", views.Rows.as_view(), name="batch-rows"),
    path("batches/<uuid:id>/results/<slug:kind>/", views.Results.as_view(), name="batch-results"),
]
