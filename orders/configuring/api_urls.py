from django.urls import path

from orders.configuring import api

urlpatterns = [
    path("order-codes/", api.OrderCodes.as_view(), name="order-codes"),
    path("order-codes/decode/", api.Decode.as_view(), name="decode-order-code"),
]
