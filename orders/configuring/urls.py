from django.urls import path

from orders.configuring import views

urlpatterns = [
    path("configure/<str:product>/", views.configure_page, name="configure"),
    path("order-code/", views.read_code, name="read-code"),
]
