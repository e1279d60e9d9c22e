"""Order codes. Each maker's key is a module with `holds`, `write` and `read`, named by the catalogue's `order_key`."""

from typing import Protocol

from catalog.records import ProductRecord
from orders.configuring.choices import Choices
from orders.configuring.codes import clauses, dotted, erd, fc, nff, plain
from orders.configuring.codes.scanner import Scanner


class Key(Protocol):
    def holds(self, choices: Choices) -> tuple[str, ...]:
        """The options that the code has a place for."""

    def write(self, choices: Choices) -> str: ...

    def read(self, scanner: Scanner, products: list[ProductRecord]) -> ProductRecord:
        """From just after the series' name. The options go into the scanner."""


KEYS: dict[str, Key] = {"dotted": dotted, "erd": erd, "fc": fc, "nff": nff, "plain": plain}


def write(choices: Choices) -> str:
    return KEYS[choices.order_key].write(choices)


def stated_beside(choices: Choices) -> str:
    held = KEYS[choices.order_key].holds(choices)
    return ", ".join(clauses.write({name: value for name, value in choices.options.items() if name not in held}))
