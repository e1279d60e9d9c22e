"""Newer fixtures meet editors' work. Where both changed a fact the editor's stands, and a conflict is reported."""

from catalog.records import SeriesRecord
from catalog.upkeep import history
from catalog.upkeep.facts import PRODUCT, Facts, Place, differences, facts_of, product_names, series_from
from catalog.upkeep.models import Change, Edit
from catalog.validation import HEAT_CURVE, KnownCodes, series_faults


def edits_of(code: str) -> dict[Place, Edit]:
    return {(edit.product, edit.key): edit for edit in Edit.objects.filter(series=code)}


def with_edits(shipped: SeriesRecord, stored: SeriesRecord) -> SeriesRecord:
    """The series to store. Call it under the revision's lock."""
    merged, ours = shipped, facts_of(stored)
    if edits := edits_of(shipped.code):
        theirs = facts_of(shipped)
        kept = edits.keys() | _of_dropped_products(edits, ours, theirs)
        merged = series_from(shipped.code, theirs | {place: ours.get(place) for place in _sorted_like(ours, kept)})
        # A series that an editor added may share nothing but its code with the one that now ships.
        is_namesake = ("", "name") in edits and edits["", "name"].shipped is None
        if is_namesake or series_faults(merged, KnownCodes.stored()):
            merged, kept = stored, kept | ours.keys() | theirs.keys()
        _note_conflicts(shipped.code, _sorted_like(ours | theirs, kept), edits, ours, theirs)
    changed = [each for each in differences(ours, facts_of(merged)) if each.key != HEAT_CURVE]
    history.record(shipped.code, changed, product_names([stored, merged]), Change.Source.FIXTURES, None)
    return merged


def _sorted_like(facts: Facts, places: set[Place]) -> list[Place]:
    return [place for place in facts if place in places] + sorted(places - facts.keys())


def _of_dropped_products(edits: dict[Place, Edit], ours: Facts, theirs: Facts) -> set[Place]:
    """An edited product stays whole when the fixtures no longer have it."""
    dropped = {product for product, _key in edits if product and (product, PRODUCT) not in theirs}
    return {place for place in ours if place[0] in dropped}


def _note_conflicts(code: str, kept: list[Place], edits: dict[Place, Edit], ours: Facts, theirs: Facts) -> None:
    obsolete, conflicts = [], []
    for place in kept:
        shipped, edit = theirs.get(place), edits.get(place)
        agrees = shipped == ours.get(place)
        is_news = edit is None or edit.shipped != shipped
        if edit and (agrees or is_news):
            obsolete.append(edit.pk)
        if is_news and not agrees:
            conflicts.append(Edit(series_id=code, product=place[0], key=place[1], shipped=shipped, in_conflict=True))
    Edit.objects.filter(pk__in=obsolete).delete()
    Edit.objects.bulk_create(conflicts)
