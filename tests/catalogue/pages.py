"""A reply's HTML as a reader meets it."""

import html
import re

from django.utils.html import strip_tags


def text_of(response):
    main = re.search(r"<main.*</main>", response.content.decode(), re.DOTALL)[0]
    return " ".join(html.unescape(strip_tags(main.replace("<", " <"))).split())
