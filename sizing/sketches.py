"""Small drawings beside questions. They carry only letters and digits; the legend gives the words."""

from typing import NamedTuple

from catalog.vocabulary import Text


class Sketch(NamedTuple):
    name: str
    legend: tuple[tuple[str, Text], ...]

    @property
    def template(self) -> str:
        return f"sketches/{self.name}.svg"
