from orders.models.log import Clock, Event, Notification
from orders.models.quotations import Order, Price, PriceChange, Quotation, QuotationLine
from orders.models.requests import CUSTOMER_FIELDS, Attachment, Line, Rfq, SearchWord

__all__ = [
    "CUSTOMER_FIELDS",
    "Attachment",
    "Clock",
    "Event",
    "Line",
    "Notification",
    "Order",
    "Price",
    "PriceChange",
    "Quotation",
    "QuotationLine",
    "Rfq",
    "SearchWord",
]
