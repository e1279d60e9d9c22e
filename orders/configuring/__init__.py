"""From a product and the customer's choices to an order code. docs/order-codes.md gives the rules."""

from orders.configuring.configuration import Configuration, configure
from orders.configuring.suggestions import suggested_options, with_duty_options

__all__ = ["Configuration", "configure", "suggested_options", "with_duty_options"]
