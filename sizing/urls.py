from django.urls import path

from sizing.views import quick, results

urlpatterns = [
    path("", quick.home, name="home"),
    path("size/", quick.submit, name="size"),
    path("results/", results.results, name="results"),
    path("results/<str:product>/", results.results, name="result"),
]
