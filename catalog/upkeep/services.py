"""Every change that an editor can make. Each is checked like a fixture, recorded, and stored whole or not at all."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from typing import IO, Any

from django.db import transaction
from django.utils.translation import gettext as _

from accounts.models import User
from catalog.loading import store_series
from catalog.models import HeatCurvePoint, Revision, Series
from catalog.records import SeriesRecord
from catalog.snapshot import stored_series
from catalog.upkeep import facts, history
from catalog.upkeep.checking import faults_among_others
from catalog.upkeep.facts import RETIRED, Difference, Place, facts_of, series_from
from catalog.upkeep.merging import edits_of
from catalog.upkeep.models import Change, Edit, PendingImport
from catalog.upkeep.sheet.importing import read_series_sheet
from catalog.validation import HEAT_CURVE, CatalogError


class StaleError(Exception):
    """What the editor saw has been changed since."""

    def __init__(self) -> None:
        super().__init__(_("Somebody has changed this meanwhile. Nothing was saved."))


@contextmanager
def _editing(code: str) -> Iterator[SeriesRecord | None]:
    with transaction.atomic():
        # First, because its row lock makes editors and loaders take turns.
        Revision.advance()
        yield stored_series(code).get(code)


def set_fact(code: str, place: Place, value: Any, *, seen: str, user: User) -> None:
    """`seen` is the fingerprint of the value that the editor started from. Raises CatalogError or StaleError."""
    with _editing(code) as stored:
        before = facts_of(stored)
        if facts.fingerprint(before.get(place)) != seen and before.get(place) != value:
            raise StaleError
        _save(stored, series_from(code, before | {place: value}), Change.Source.PAGE, user)


def set_retired(code: str, retired: bool, *, user: User) -> None:
    with _editing(code):
        if Series.objects.filter(code=code, retired=not retired).update(retired=retired):
            history.record(code, [Difference("", RETIRED, not retired, retired)], {}, Change.Source.PAGE, user)


def prepare_import(file: IO[bytes], *, user: User) -> PendingImport:
    """Changes nothing in the catalogue. Raises InvalidInputError with every fault, each at its cell."""
    stored, series = read_series_sheet(file)
    listed = [[*place, value] for place, value in facts_of(series).items()]
    based_on = facts.series_fingerprint(stored)
    return PendingImport.objects.create(user=user, code=series.code, based_on=based_on, facts=listed)


def imported_series(pending: PendingImport) -> SeriesRecord:
    return series_from(pending.code, {(product, key): value for product, key, value in pending.facts})


def apply_import(pending: PendingImport) -> None:
    """Applying it twice is applying it once. Raises CatalogError or StaleError."""
    series = imported_series(pending)
    with _editing(pending.code) as stored:
        if facts.series_fingerprint(stored) not in (pending.based_on, facts.series_fingerprint(series)):
            raise StaleError
        _save(stored, series, Change.Source.IMPORT, pending.user)


def conflicts_in(series: SeriesRecord | None) -> dict[int, Difference]:
    """By the edit's number: from what stands now to what the fixtures say."""
    ours, edits = facts_of(series), Edit.objects.filter(series=series.code if series else "", in_conflict=True)
    return {e.pk: Difference(e.product, e.key, ours.get((e.product, e.key)), e.shipped) for e in edits}


def settle(code: str, *, take: Collection[int], keep: Collection[int], seen: str, user: User) -> None:
    """`seen` is the fingerprint of the conflicts that the editor saw. Raises CatalogError or StaleError."""
    with _editing(code) as stored:
        conflicts = conflicts_in(stored)
        if facts.fingerprint(conflicts) != seen:
            raise StaleError
        taken = {(each.product, each.key): each.new for number, each in conflicts.items() if number in take}
        _save(stored, series_from(code, facts_of(stored) | taken), Change.Source.TAKEN, user)
        kept = [each._replace(old=each.new, new=each.old) for number, each in conflicts.items() if number in keep]
        history.record(code, kept, facts.product_names([stored]), Change.Source.KEPT, user)
        Edit.objects.filter(pk__in=conflicts.keys() & {*take, *keep}).update(in_conflict=False)


def _save(stored: SeriesRecord | None, series: SeriesRecord, source: str, user: User) -> None:
    changed = facts.differences(facts_of(stored), facts_of(series))
    if not changed:
        return
    if faults := faults_among_others(series):
        raise CatalogError(faults)
    store_series(series)
    curves = {each.product: each.new or () for each in changed if each.key == HEAT_CURVE}
    HeatCurvePoint.objects.filter(product__in=curves).delete()
    HeatCurvePoint.objects.bulk_create(
        HeatCurvePoint(product_id=product, operations_per_hour=rate, work=work)
        for product, points in curves.items()
        for rate, work in points
    )
    _guard_against_fixtures(series.code, changed)
    history.record(series.code, changed, facts.product_names([stored, series]), source, user)


def _guard_against_fixtures(code: str, changed: list[Difference]) -> None:
    edits, undone, fresh = edits_of(code), [], []
    for product, key, old, new in changed:
        if (edit := edits.get((product, key))) is None:
            fresh.append(Edit(series_id=code, product=product, key=key, shipped=old))
        elif edit.shipped == new:
            undone.append(edit.pk)
    Edit.objects.filter(pk__in=undone).delete()
    Edit.objects.bulk_create(fresh)
