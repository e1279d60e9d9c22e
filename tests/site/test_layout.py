"""Faults that only a laid-out page shows: text printed over text, and words cut in two."""

import html
import itertools
import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest

from sizing.workbench.state import Bench
from tests.browser import PHONE
from tests.questionnaire.paths import answer_questionnaire
from tests.requests.making import LINE, make_quotation, make_rfq
from tests.workbench.duties import CONVEYOR, HOIST

pytestmark = pytest.mark.django_db(transaction=True)

COMPARED = ("sfm-01-70", "sfm-01-150", "ems-130", "e320-04-100")
_WORD = re.compile(r'<word xMin="(.+?)" yMin="(.+?)" xMax="(.+?)" yMax="(.+?)">(.*?)</word>')
_CUT_WORDS = """table => {
  const cut = [], texts = document.createTreeWalker(table, NodeFilter.SHOW_TEXT), range = new Range();
  while (texts.nextNode()) {
    for (const word of texts.currentNode.data.matchAll(/\\p{L}+/gu)) {
      range.setStart(texts.currentNode, word.index);
      range.setEnd(texts.currentNode, word.index + word[0].length);
      if (new Set([...range.getClientRects()].map((box) => box.top)).size > 1) cut.push(word[0]);
    }
  }
  return cut;
}"""


def overprinted(page, name):
    """Pairs of words that share their place on A4. With SCREENSHOTS set to a folder, keeps the PDF there."""
    if not shutil.which("pdftotext"):
        pytest.skip("No pdftotext on PATH. Install it (apt install poppler-utils).")
    pdf = page.pdf(format="A4", margin=dict.fromkeys(("top", "right", "bottom", "left"), "1cm"))
    if folder := os.environ.get("SCREENSHOTS"):
        (Path(folder) / f"{name}.pdf").write_bytes(pdf)
    boxes = subprocess.run(["pdftotext", "-bbox", "-", "-"], input=pdf, capture_output=True, check=True).stdout.decode()
    sheets = [_WORD.findall(sheet) for sheet in boxes.split("<page ")]
    assert sum(map(len, sheets)) > 50
    pairs = (pair for words in sheets for pair in itertools.combinations(words, 2))
    return [html.unescape(f"{one[4]} / {other[4]}") for one, other in pairs if _overlap(one, other)]


def _overlap(one, other):
    def shared(axis):
        return min(float(one[axis + 2]), float(other[axis + 2])) - max(float(one[axis]), float(other[axis]))

    return shared(0) > 4 and shared(1) > 4


@pytest.mark.parametrize(
    ("name", "url"),
    [
        ("workbench", "/workbench/?function=clutch&speed=1450&power=4&inertia=0.2&engagement_time=0.5&bore=28"),
        ("workbench-hoist", Bench(HOIST).url),
        ("comparison", Bench(CONVEYOR, compared=COMPARED).compare_url),
    ],
)
def test_a_sizing_prints_without_overprinting(open_page, name, url):
    page = open_page()
    page.goto(url)
    assert overprinted(page, name) == []


def test_the_review_prints_without_overprinting(open_page):
    page = open_page()
    answer_questionnaire(page)
    assert overprinted(page, "review") == []


def test_a_request_prints_without_overprinting(open_page, sales_engineer, client, live_server):
    rfq, page = make_rfq(lines=[LINE] * 5), open_page()
    offered = [{"position": position, "unit_price": "100.00"} for position in range(1, 6)]
    make_quotation(rfq, sales_engineer, lines=offered)
    client.force_login(sales_engineer)
    page.context.add_cookies([{"name": k, "value": v.value, "url": live_server.url} for k, v in client.cookies.items()])
    for name, url in {"request": rfq.get_absolute_url(), "desk": f"/staff/desk/{rfq.reference}/"}.items():
        page.goto(url)
        assert (rfq.reference in page.title(), overprinted(page, name)) == (True, [])


@pytest.mark.parametrize("count", [2, 3, 4])
def test_the_comparison_cuts_no_word_on_a_phone(open_page, count):
    page = open_page(PHONE)
    page.goto(Bench(CONVEYOR, compared=COMPARED[:count]).compare_url)
    assert "Unconfirmed" in page.locator(".comparison table").inner_text()
    assert page.locator(".comparison table").evaluate(_CUT_WORDS) == []
