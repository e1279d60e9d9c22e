"""One figure of one product, written for the reader, with its status and the reason for it."""

import re
from dataclasses import dataclass, replace
from decimal import Decimal

from django.utils.translation import gettext as _

from catalog import envelope
from catalog.figures import Cell, split_fit, split_list
from catalog.records import ProductRecord
from catalog.rows import ROWS, Row
from catalog.snapshot import Snapshot
from catalog.units.reader import reader_style
from catalog.units.spellings import tidy
from catalog.units.style import NO_BREAK_SPACE
from catalog.vocabulary import STATUSES

UNKNOWN = "?"

_NUMBER = r"[+-]?[0-9]+(?:\.[0-9]+)?"
_LENGTHS = re.compile(rf"{_NUMBER}(?: ?/ ?{_NUMBER})*")
_FORCE = re.compile(rf"({_NUMBER}) N")
_TEMPERATURE = re.compile(rf"({_NUMBER})\s°C")
_TOLERANCE = re.compile(rf"(?<= ){_NUMBER}/{_NUMBER}$")
# Numbers of teeth and a gear's module: the lettered figures that must never be turned into inches.
_NOT_LENGTHS = ("hub:Z", "hub:K", "hub:m")
# The rows of the envelope, each with the row that names its letter where no drawing confirms it.
EXTENTS = {
    "outer_diameter": (envelope.outer_diameter, "diameter_letter"),
    "length": (envelope.overall_length, "length_letter"),
}


@dataclass(frozen=True, slots=True)
class Entry:
    key: str
    label: str
    figure: str  # "?" where it is missing
    unit: str = ""
    status: str = "printed"
    reason: str = ""
    printed: str = ""  # what the maker printed, where that differs
    heading: str = ""  # the maker's own name for the row, where the label is ours

    @property
    def text(self) -> str:
        if self.status == "missing":
            return _("Not known")
        if not self.unit:
            return self.figure
        if NO_BREAK_SPACE not in self.figure:
            return self.figure + NO_BREAK_SPACE + self.unit
        # A fit follows its own bore's unit: 20 mm H7.
        bores = (part.partition(NO_BREAK_SPACE) for part in self.figure.split(" / "))
        return " / ".join(bore + NO_BREAK_SPACE + self.unit + gap + fit for bore, gap, fit in bores)

    @property
    def status_label(self) -> str:
        return str(STATUSES[self.status])

    @property
    def is_marked(self) -> bool:
        """Whether a footnote goes with it. A figure that is as printed may still have a remark."""
        return self.status != "printed" or bool(self.reason)

    @property
    def note(self) -> str:
        """The reason, followed by what the maker printed."""
        printed = self.printed and _("The maker prints “{text}”.").format(text=self.printed)
        return f"{self.reason} {printed}".strip()


def translated(prose: str) -> str:
    """Catalogue prose in the reader's language. A cell with several notes has one on each line."""
    return " ".join(_(line) for line in prose.splitlines() if line)


def entry(product: ProductRecord, key: str, catalog: Snapshot) -> Entry | None:
    """None where the row does not apply to this product."""
    if key in EXTENTS and product.value(key) is None:
        return _extent(product, key)
    cell = product.cells.get(key)
    if cell is None:
        return None
    name, _colon, suffix = key.partition(":")
    row, heading = ROWS[name], _with_figures(translated(cell.heading))
    label = _with_figures(str(row.label))
    if row.suffix == "always":
        label, heading = heading or suffix, ""
    elif suffix:
        label = _("{figure}, {volts} V coil").format(figure=label, volts=local_decimals(suffix))
    figure, unit = _written(key, cell, row, catalog) if cell.text else (UNKNOWN, "")
    return Entry(key, label, figure, unit, cell.status, translated(cell.reason), cell.printed, heading)


def is_length(key: str, text: str) -> bool:
    """Whether a lettered figure is millimetres, and not a thread, an angle or a count."""
    return key not in _NOT_LENGTHS and _LENGTHS.fullmatch(text) is not None


def local_decimals(text: str) -> str:
    return re.sub(r"(?<=[0-9])\.(?=[0-9])", reader_style().decimal_mark, text)


def written_number(value: float, quantity: str) -> tuple[str, str]:
    """The figure and its unit. Unless it is converted it keeps every printed digit, as a 50.786 mm span must."""
    style = reader_style()
    figure, unit = style.split(value, quantity)
    if quantity == "time":
        value, unit = tidy(value * 1000), "ms"
    elif unit != replace(style, us_units=False).shown_unit(quantity):
        return figure, unit
    return every_digit(value), unit


def every_digit(value: float) -> str:
    style, digits = reader_style(), f"{Decimal(repr(tidy(value))).normalize():,f}"
    return digits.translate({ord("."): style.decimal_mark, ord(","): style.group_mark})


def _with_figures(heading: str) -> str:
    """Headings such as "20 °C" and "J 0/+0.2", in the reader's numbers and units."""
    heading = _TEMPERATURE.sub(lambda found: reader_style().show(float(found[1]), "temperature"), heading)
    return _TOLERANCE.sub(lambda found: _lettered("", found[0])[0].replace(" ", ""), heading)


def _written(key: str, cell: Cell, row: Row, catalog: Snapshot) -> tuple[str, str]:
    if row.type in ("number", "numbers"):
        numbers = [split_fit(part, row) for part in split_list(cell.text)]
        written = [(*written_number(value, row.quantity), fit) for value, fit in numbers]
        figures = (figure + NO_BREAK_SPACE + fit if fit else figure for figure, _unit, fit in written)
        return " / ".join(figures), written[0][1]
    if row.type in ("choice", "choices"):
        return "; ".join(str(row.choices[word]) for word in split_list(cell.text)), ""
    if row.type == "codes":
        parts = catalog.accessories
        return "; ".join(_(parts[code].name) if code in parts else code.upper() for code in split_list(cell.text)), ""
    if row.suffix == "always":
        return _lettered(key, cell.text)
    return ("IP" + cell.text if key == "ip_class" else cell.text), ""


def _lettered(key: str, text: str) -> tuple[str, str]:
    if force := _FORCE.fullmatch(text):
        return written_number(float(force[1]), "force")
    if not is_length(key, text):
        return local_decimals(re.sub(r"(?<=[0-9])[xX](?=[0-9M])", "×", text)), ""
    parts = [(part.strip(), *written_number(float(part), "length")) for part in text.split("/")]
    return " / ".join("+" * part.startswith("+") + figure for part, figure, _unit in parts), parts[0][2]


def _extent(product: ProductRecord, key: str) -> Entry:
    measure, letter_row = EXTENTS[key]
    extent, label = measure(product), str(ROWS[key].label)
    letter = product.value(letter_row) or ""
    sources = (key, letter_row, letter if ":" in letter else f"dim:{letter}")
    reasons = dict.fromkeys(translated(product.cells[row].reason) for row in sources if row in product.cells)
    known = " ".join(filter(None, reasons))
    if extent.value is None:
        return Entry(key, label, UNKNOWN, "", "missing", known or _("No printed dimension can be taken for this."))
    guess = _("Taken from dimension {letter}. No drawing confirms what that letter measures.")
    reason = f"{guess.format(letter=extent.letter)} {known}".strip()
    return Entry(key, label, *written_number(extent.value, "length"), "inferred", reason)
