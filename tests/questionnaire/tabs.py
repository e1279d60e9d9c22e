"""A browser's tab without the browser: it sends back exactly the form that it was given."""

import html
import re
from collections import defaultdict
from html.parser import HTMLParser


class _Form(HTMLParser):
    def __init__(self, page):
        super().__init__()
        self.values, self._open = defaultdict(list), None
        self.feed(page)

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        if tag == "input" and "name" in given and given.get("type") != "file":
            values = self.values[given["name"]]
            if given.get("type") not in ("radio", "checkbox") or "checked" in given:
                values.append(given["value"])
        elif tag in ("textarea", "select"):
            self._open = tag, self.values[given["name"]]
        elif tag == "option" and "selected" in given:
            self._open[1].append(given["value"])

    def handle_data(self, data):
        if self._open and self._open[0] == "textarea":
            self._open[1].append(data)

    def handle_endtag(self, tag):
        if tag in ("textarea", "select"):
            self._open = None


def words(markup):
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", markup)).split())


class Tab:
    def __init__(self, client, url):
        self.client = client
        self._show(client.get(url))

    def _show(self, response):
        self.response, self.url = response, response.request["PATH_INFO"]
        self.form = dict(_Form(response.text).values)

    @property
    def slug(self):
        return self.url.split("/")[-2]

    @property
    def text(self):
        return words(self.response.text)

    def value(self, name):
        return "".join(self.form[name])

    def notes(self, name):
        """What stands beside a field."""
        known_as = name.replace("[", "-").replace("].", "-")
        return words(re.search(rf'id="field-{known_as}-help"[^>]*>(.*?)</div>', self.response.text, re.DOTALL)[1])

    def send(self, named=None, **changes):
        self._show(self.client.post(self.url, self.form | (named or {}) | changes, follow=True))
        return self

    def send_live(self, named=None, **changes):
        """The reply never arrives, so the tab stays as it was."""
        return self.client.post(self.url + "live/", self.form | (named or {}) | changes)


def part(index, **fields):
    return {f"loads[{index}].{name}": text for name, text in fields.items()}
