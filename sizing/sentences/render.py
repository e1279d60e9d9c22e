"""Makes sentences of the engine's message keys, in the active language and the reader's units."""

from functools import cache
from string import Formatter

from django.utils.translation import get_language

from catalog.units.reader import reader_style
from catalog.units.style import Style
from sizing.engine.checks.outcome import Check
from sizing.sentences import general, installation, performance

SENTENCES = general.SENTENCES | installation.SENTENCES | performance.SENTENCES


@cache
def _pieces(language: str, key: str) -> tuple[tuple[str, str | None, str | None], ...]:
    """(text, placeholder, its quantity). `language` keys the cache, and must be the active one."""
    return tuple((text, name, quantity) for text, name, quantity, _ in Formatter().parse(str(SENTENCES[key])))


class Speaker:
    """Lives for one page or reply, in which the same figures come up again and again."""

    def __init__(self, style: Style | None = None) -> None:
        self.style = style or reader_style()
        self.language = get_language() or "en"
        self._shown: dict[tuple[float, str], str] = {}

    def figure(self, value: float, quantity: str) -> str:
        """One of the engine's SI figures, with its unit."""
        shown = self._shown.get((value, quantity))
        if shown is None:
            shown = self._shown[value, quantity] = self.style.show_si(value, quantity)
        return shown

    def say(self, key: str, quantity: str = "count", /, **figures: float | str | None) -> str:
        """A placeholder is of the quantity that it names, as in {room:time}, or else of `quantity`."""
        sentence = ""
        for text, name, own_quantity in _pieces(self.language, key):
            sentence += text
            if name is not None:
                value = figures[name]
                sentence += value if isinstance(value, str) else self.figure(value or 0.0, own_quantity or quantity)
        return sentence

    def explain(self, check: Check) -> str:
        figures = dict(check.figures)
        sentence = self.say(
            check.message, check.quantity, required=check.required, available=check.available, **figures
        )
        return " ".join(dict.fromkeys([sentence, *map(self.explain, check.also)])) if check.also else sentence
