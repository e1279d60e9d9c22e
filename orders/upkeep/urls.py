from django.urls import path

from orders.upkeep import views

urlpatterns = [
    path("gaps/", views.gaps, name="catalogue-gaps"),
    path("affected-requests/", views.affected, name="affected-requests"),
]
