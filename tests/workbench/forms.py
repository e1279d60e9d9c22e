"""The workbench's form, as a browser without JavaScript would send it."""

from tests.pages import controls_of


def form_of(response):
    return controls_of(response, "bench")


def submit(client, page, **changes):
    """Sends the page's form with these fields changed, and follows the reply."""
    return client.post("/workbench/", form_of(page) | changes, follow=True)


def address_of(response):
    return response.redirect_chain[-1][0]
