"""What must hold after every fault, seen only from outside: through the API and the mail server."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any

from drills.client import call
from drills.stack import DESK, Stack


def stored_requests(stack: Stack) -> Iterator[dict[str, Any]]:
    url = "/api/v1/rfqs/"
    while url and (reply := call(stack.web[-1].port, stack.key, url)).status == 200:
        yield from reply.json()["results"]
        url = reply.json()["next"]


def shortfalls(stack: Stack, acknowledged: Mapping[str, str]) -> Iterator[str]:
    """Cheapest first, since this is asked again and again until the workers have caught up."""
    told = {(to == DESK, word.strip("[],")) for to, subject in stack.mail.received for word in subject.split()}
    for reference in acknowledged.values():
        for is_desk, reader in ((False, "customer"), (True, "desk")):
            if (is_desk, reference) not in told:
                yield f"{reference}: the {reader} has no e-mail"
    stored = list(stored_requests(stack))
    found = Counter((rfq["external_reference"], rfq["reference"]) for rfq in stored)
    if found != Counter(acknowledged.items()):
        yield f"lost: {Counter(acknowledged.items()) - found}; extra: {found - Counter(acknowledged.items())}"
    for rfq in stored:
        states = sorted((document["kind"], document["status"]) for document in rfq["documents"])
        if states != [("datasheet", "ready"), ("rfq", "ready")]:
            yield f"{rfq['reference']}: its documents are {states}"
    for document in (document for rfq in stored for document in rfq["documents"]):
        body = call(stack.web[0].port, stack.key, document["url"] or "").body
        if not (body.startswith(b"%PDF-") and body.rstrip().endswith(b"%%EOF")):
            yield f"{document['url']} is not a whole PDF"
