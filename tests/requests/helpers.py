import re
from html import unescape
from html.parser import HTMLParser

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


def text_of(response):
    return " ".join(unescape(re.sub("<[^>]+>", " ", response.text)).split())


class _Controls(HTMLParser):
    def __init__(self):
        super().__init__()
        self.values, self.name, self.in_textarea = {}, "", False

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        if tag in ("select", "textarea"):
            self.name, self.in_textarea = given["name"], tag == "textarea"
        elif tag == "option" and "selected" in given:
            self.values[self.name] = given["value"]
        elif tag == "input" and "name" in given:
            is_tick = given.get("type") in ("checkbox", "radio")
            if not is_tick or "checked" in given:
                self.values[given["name"]] = given.get("value", "on" if is_tick else "")

    def handle_data(self, data):
        if self.in_textarea:
            self.values[self.name] = data.removeprefix("\n")

    def handle_endtag(self, tag):
        self.in_textarea = False


def form_of(response):
    """What a browser would post if nothing were typed."""
    controls = _Controls()
    controls.feed(response.text)
    return controls.values
