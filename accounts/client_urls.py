from django.urls import path

from accounts import client_views

app_name = "clients"
urlpatterns = [
    path("", client_views.index, name="index"),
    path("<int:client_id>/", client_views.detail, name="detail"),
    path("keys/<int:key_id>/revoke/", client_views.revoke, name="revoke"),
]
