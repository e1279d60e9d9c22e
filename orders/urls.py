from django.urls import path

from orders import from_batch
from orders.views import customer, desk, lines, prices, quoting, sending

urlpatterns = [
    path("basket/", sending.basket, name="basket"),
    path("basket/add/", sending.add_to_basket, name="basket-add"),
    path("basket/add-batch/<str:token>/", from_batch.add_rows, name="request-from-batch"),
    path("custom-request/", sending.custom_request, name="custom-request"),
    path("send-questionnaire/<str:token>/", sending.from_questionnaire, name="request-from-questionnaire"),
    path("requests/<str:token>/", customer.follow, name="request"),
    path("requests/<str:token>/files/<uuid:file>/", customer.attachment, name="request-file"),
    path("staff/desk/", desk.inbox, name="desk"),
    path("staff/desk/<slug:reference>/", desk.request_page, name="desk-request"),
    path("staff/desk/<slug:reference>/files/<uuid:file>/", desk.attachment, name="desk-file"),
    path("staff/desk/<slug:reference>/erase/", desk.erase, name="desk-erase"),
    path("staff/desk/<slug:reference>/lines/new/", lines.add, name="desk-new-line"),
    path("staff/desk/<slug:reference>/lines/<int:position>/", lines.change, name="desk-line"),
    path("staff/desk/<slug:reference>/quote/", quoting.quote, name="desk-quote"),
    path("staff/prices/", prices.price_list, name="prices"),
]
