"""A browser's tab without the browser: it sends back exactly the form that it was given."""

import re

from tests.pages import controls_of, words


class Tab:
    def __init__(self, client, url):
        self.client = client
        self._show(client.get(url))

    def _show(self, response):
        self.response, self.url = response, response.request["PATH_INFO"]
        self.form = controls_of(response)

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
