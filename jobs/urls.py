from django.urls import path

from jobs import views

urlpatterns = [
    path("", views.overview, name="jobs"),
    path("retry/", views.retry, name="jobs-retry"),
    path("<int:pk>/retry/", views.retry, name="job-retry"),
    path("<int:pk>/discard/", views.discard, name="job-discard"),
]
