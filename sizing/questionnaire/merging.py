"""Joins two tabs' changes to one list of loads, so that neither's are lost."""

from collections.abc import Callable
from typing import Any

Load = dict[str, Any]


def filled(load: Load) -> Load:
    return {name: text for name, text in load.items() if text}


def same_loads(first: list[Load], second: list[Load]) -> bool:
    return list(map(filled, first)) == list(map(filled, second))


def merged_loads(before: list[Load], mine: list[Load], theirs: list[Load]) -> list[Load]:
    """Both lists grew out of `before`. A part that one side removed stays only if the other changed it."""
    if same_loads(mine, before):
        return theirs
    my_origins, their_origins = _origins(mine, before), _origins(theirs, before)
    their_versions = {origin: theirs[at] for at, origin in their_origins.items()}

    def is_new_or_changed(load: Load, origin: int | None) -> bool:
        return origin is None or filled(load) != filled(before[origin])

    merged = []
    for at, load in enumerate(mine):
        origin = my_origins.get(at)
        if origin is not None and origin in their_versions:
            changes = {name: text for name, text in load.items() if text != before[origin].get(name, "")}
            merged.append(load | their_versions[origin] | changes)
        elif is_new_or_changed(load, origin):
            merged.append(load)
    kept = set(my_origins.values())
    return merged + [
        load
        for at, load in enumerate(theirs)
        if their_origins.get(at) not in kept and is_new_or_changed(load, their_origins.get(at))
    ]


def _origins(loads: list[Load], before: list[Load]) -> dict[int, int]:
    """Where each part stood before: first those that are unchanged, then the others by their kind."""
    origins: dict[int, int] = {}
    identities: tuple[Callable[[Load], object], ...] = (filled, lambda load: load.get("kind"))
    for identity in identities:
        free = {at: identity(load) for at, load in enumerate(before) if at not in origins.values()}
        for at, load in enumerate(loads):
            origin = next((old for old, known_as in free.items() if known_as == identity(load)), None)
            if at not in origins and origin is not None:
                origins[at] = origin
                del free[origin]
    return origins
