"""A reply's HTML as a reader meets it, and its form as a browser without JavaScript sends it."""

import re
from html import unescape
from html.parser import HTMLParser


def words(markup):
    return " ".join(unescape(re.sub("<[^>]*>", " ", markup)).split())


def text_of(response):
    return words(response.text)


def main_text_of(response):
    """Without the header and the footer."""
    return words(re.search(r"<main.*</main>", response.text, re.DOTALL)[0])


class _Controls(HTMLParser):
    def __init__(self, form_id):
        super().__init__()
        self.values = {}
        self._wanted, self._form, self._open = form_id, None, None

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        if tag == "form":
            self._form = given.get("id")
        elif tag == "option" and self._open and "selected" in given:
            self._open[-1] = given["value"]
        elif tag in ("input", "select", "textarea") and self._is_sent(given):
            values = self.values.setdefault(given["name"], [])
            if given.get("type") not in ("checkbox", "radio"):
                values.append(given.get("value", ""))
            elif "checked" in given:
                values.append(given.get("value", "on"))
            self._open = None if tag == "input" else values

    def _is_sent(self, given):
        is_in_form = self._wanted in (None, given.get("form", self._form))
        return is_in_form and "name" in given and given.get("type") != "file"

    def handle_data(self, text):
        if self._open and self.lasttag == "textarea":
            self._open[-1] += text.removeprefix("\n")

    def handle_endtag(self, tag):
        if tag == "form":
            self._form = None
        elif tag in ("select", "textarea"):
            self._open = None


def controls_of(response, form_id=None):
    """The values under each name, of one form or of the whole page. Boxes that are not ticked have none."""
    controls = _Controls(form_id)
    controls.feed(response.text)
    return controls.values


def form_of(response):
    """One value for each name that would be posted."""
    return {name: values[-1] for name, values in controls_of(response).items() if values}
