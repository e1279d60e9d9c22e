from django.urls import path

from sizing.views import preferences, quick, results

urlpatterns = [
    path("", quick.home, name="home"),
    path("size/", quick.submit, name="size"),
    path("results/", results.results, name="results"),
    path("results/<str:product>/", results.results, name="result"),
    path("preferences/", preferences.switch, name="preferences"),
    path("preferences/respell/", preferences.respell, name="respell"),
]
