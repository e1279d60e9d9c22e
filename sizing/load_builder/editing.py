"""The builder's buttons: `add:hoist`, `remove:2` and `up:2`."""

from collections.abc import Mapping
from typing import Any

from sizing.fields.loads import MOST_LOADS
from sizing.load_builder.shapes import SHAPES


def edited(typed: Mapping[str, Any], command: str) -> dict[str, Any]:
    """The answers after one press. No figure is touched, and a command that cannot be done changes nothing."""
    loads = list(typed["loads"]) if isinstance(typed.get("loads"), list) else []
    action, _colon, subject = command.partition(":")
    index = {str(at): at for at in range(len(loads))}.get(subject)
    if action == "add" and subject in SHAPES and len(loads) < MOST_LOADS:
        loads.append({"kind": SHAPES[subject].kind, **dict.fromkeys(SHAPES[subject].needed, "")})
    elif action == "remove" and index is not None:
        del loads[index]
    elif action == "up" and index:
        loads.insert(index - 1, loads.pop(index))
    else:
        return dict(typed)
    return {name: text for name, text in typed.items() if name != "loads"} | ({"loads": loads} if loads else {})
