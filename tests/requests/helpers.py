import pytest
from django.core import mail

from config.problems import InvalidInputError
from orders.mail import send_email
from orders.models import Notification
from orders.statuses import ConflictError


def faults(action, *args, **kwargs):
    with pytest.raises(InvalidInputError) as raised:
        action(*args, **kwargs)
    return [(error.field, error.code) for error in raised.value.errors]


def conflict(action, *args, **kwargs):
    with pytest.raises(ConflictError) as raised:
        action(*args, **kwargs)
    return raised.value.code


def new_mail():
    """Sends what is waiting, without rendering the PDFs that wait beside it."""
    mail.outbox.clear()
    for notification in Notification.objects.order_by("event_id", "-to_customer"):
        send_email(str(notification.pk))
    return list(mail.outbox)
