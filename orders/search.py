"""Finds requests by the beginnings of words, as quickly among 100,000 as among 1,000."""

import re

from django.db import connection
from django.db.models import Q, QuerySet

from config.text import folded
from orders.models import Order, Rfq, SearchWord

_LONGEST_WORD = 40
_MOST_PARTS = 8
_MOST_TERMS = 8
# A term with more hits than this is common enough for a page of them to lie among the nearest requests.
_RARE = 400


def _parts(token: str) -> list[str]:
    return re.findall(r"[^\W_]+", folded(token))


def words_of(text: str) -> set[str]:
    """Each token without its punctuation, from each of its parts onwards, so that any part can begin a search."""
    tokens = [_parts(token)[:_MOST_PARTS] for token in text.split()]
    return {"".join(parts[start:])[:_LONGEST_WORD] for parts in tokens for start in range(len(parts))}


def index(rfq: Rfq) -> None:
    """Call it after a change to the customer, the lines or the numbers."""
    lines = list(rfq.lines.defer("frozen"))
    texts = [rfq.reference, str(rfq.serial), rfq.company, rfq.name, rfq.email, rfq.external_reference]
    texts += [text for line in lines for text in (line.product, line.order_code, line.tag)]
    texts += rfq.quotations.values_list("number", flat=True)
    texts += [text for row in Order.objects.filter(rfq=rfq).values_list("number", "purchase_order") for text in row]
    words = sorted(words_of(" ".join(texts)))
    rfq.search_text = "".join(f" {word}" for word in words)
    rfq.has_open_points = any(line.open_checks or not line.verdict for line in lines)
    rfq.save(update_fields=["search_text", "has_open_points"])
    SearchWord.objects.filter(rfq=rfq).delete()
    SearchWord.objects.bulk_create(SearchWord(rfq=rfq, word=word) for word in words)


def matching(requests: QuerySet[Rfq], query: str) -> QuerySet[Rfq]:
    """Those in which every term begins a word."""
    terms = [term for token in query.split() if (term := "".join(_parts(token))[:_LONGEST_WORD])][:_MOST_TERMS]
    if query.strip() and not terms:
        return requests.none()
    for term in terms:
        requests = requests.filter(search_text__contains=f" {term}")
    for term in sorted(terms, key=len, reverse=True):
        hits = SearchWord.objects.filter(_begins_with(term)).values("rfq_id")
        if not hits[_RARE:].exists():
            return requests.filter(serial__in=hits)
    return requests


def _begins_with(term: str) -> Q:
    if connection.vendor == "sqlite":
        # SQLite's LIKE ignores case, and so cannot use the index.
        return Q(word__gte=term, word__lt=term + "\U0010ffff")
    return Q(word__startswith=term)
