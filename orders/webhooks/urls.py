from django.urls import path

from orders.webhooks import views

app_name = "webhooks"
urlpatterns = [
    path("", views.index, name="index"),
    path("<int:endpoint_id>/", views.detail, name="endpoint"),
    path("<int:endpoint_id>/pause/", views.switch, {"is_active": False}, name="pause"),
    path("<int:endpoint_id>/resume/", views.switch, {"is_active": True}, name="resume"),
    path("<int:endpoint_id>/secret/", views.new_secret, name="new-secret"),
    path("<int:endpoint_id>/delete/", views.delete, name="delete"),
    path("deliveries/<uuid:delivery_id>/resend/", views.resend, name="resend"),
]
