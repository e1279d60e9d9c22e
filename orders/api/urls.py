from django.urls import path

from orders import from_batch
from orders.api import documents, orders, prices, quotations, rfqs

urlpatterns = [
    path("rfqs/", rfqs.RfqList.as_view(), name="rfqs"),
    path("rfqs/<uuid:id>/", rfqs.RfqDetail.as_view(), name="rfq"),
    path("rfqs/<uuid:id>/messages/", rfqs.Messages.as_view(), name="rfq-messages"),
    path("rfqs/<uuid:id>/questions/", rfqs.Questions.as_view(), name="rfq-questions"),
    path("rfqs/<uuid:id>/status/", rfqs.RfqStatus.as_view(), name="rfq-status"),
    path("rfqs/<uuid:id>/quotations/", quotations.Quote.as_view(), name="rfq-quotations"),
    path("quotations/", quotations.QuotationList.as_view(), name="quotations"),
    path("quotations/<uuid:id>/", quotations.QuotationDetail.as_view(), name="quotation"),
    path("quotations/<uuid:id>/accept/", quotations.Accept.as_view(), name="quotation-accept"),
    path("quotations/<uuid:id>/decline/", quotations.Decline.as_view(), name="quotation-decline"),
    path("orders/", orders.OrderList.as_view(), name="orders"),
    path("orders/<uuid:id>/", orders.OrderDetail.as_view(), name="order"),
    path("prices/", prices.Prices.as_view(), name="prices"),
    path("datasheets/", documents.Datasheets.as_view(), name="datasheets"),
    path("documents/<uuid:id>/", documents.DocumentDetail.as_view(), name="document"),
    path("documents/<uuid:id>/file/", documents.DocumentFile.as_view(), name="document-file"),
    path("attachments/<uuid:id>/", documents.AttachmentFile.as_view(), name="attachment"),
    path("batches/<uuid:id>/rfq/", from_batch.BatchRfq.as_view(), name="batch-rfq"),
]
