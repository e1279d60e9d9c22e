"""Reads a page's form as a browser without JavaScript would send it."""

from html.parser import HTMLParser


class _Controls(HTMLParser):
    """The workbench's controls: those inside its form, and those that name it."""

    def __init__(self):
        super().__init__()
        self.values, self.inside, self.open = {}, False, None

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        if tag == "form":
            self.inside = given.get("id") == "bench"
        elif tag == "option" and self.open and "selected" in given:
            self.open[-1] = given["value"]
        elif tag in ("input", "select", "textarea") and (self.inside or given.get("form") == "bench"):
            if given.get("type") in ("checkbox", "radio") and "checked" not in given:
                return
            self.values.setdefault(given["name"], []).append(given.get("value", ""))
            self.open = self.values[given["name"]] if tag != "input" else None

    def handle_data(self, text):
        if self.open and self.lasttag == "textarea":
            self.open[-1] += text

    def handle_endtag(self, tag):
        self.inside = self.inside and tag != "form"
        self.open = None if tag in ("select", "textarea") else self.open


def form_of(response):
    controls = _Controls()
    controls.feed(response.text)
    return controls.values


def submit(client, page, **changes):
    """Sends the page's form with these fields changed, and follows the reply."""
    return client.post("/workbench/", form_of(page) | changes, follow=True)


def address_of(response):
    return response.redirect_chain[-1][0]
