"""Series that the catalogues name but give no tables for. They can only be asked for as custom units."""

import re
from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from catalog.vocabulary import Text
from orders.configuring.codes.scanner import GAP, Scanner, spaced


class Untabulated(NamedTuple):
    series: str
    designation: str  # with {size} where the size goes
    kind: Text
    number: str = ""  # the first two fields of its dotted number, where the maker prints one


SERIES = (
    Untabulated("ESB", "ESB {size}", _("Electromagnetic multi-disc clutch"), "05.04"),
    Untabulated("EC/ZD", "EC {size}/ZD", _("Electromagnetic tooth clutch"), "07.03"),
    Untabulated("EMF/MD", "EMF {size}/MD", _("Electromagnetic single-disc brake"), "08.05"),
    Untabulated("EMF-N", "EMF-N {size}", _("Spring-applied brake")),
    Untabulated("EFAL", "EFAL {size}", _("Electromagnetic single-disc brake")),
    Untabulated("EMC", "EMC {size}", _("Electromagnetic single-disc clutch")),
)


def read(scanner: Scanner) -> tuple[Untabulated, str] | None:
    """The series and the unit's designation. What follows is left for the maker to read."""
    for each in SERIES:
        if each.number and scanner.skip(each.number):
            return each, each.designation.format(size=scanner.take(spaced(3), str(_("size")), "134"))
        before, after = (GAP.join(re.findall("[A-Z]", part)) for part in each.designation.split("{size}"))
        size = f"{GAP}([0-9]{{2,3}})(?![0-9])"
        if found := scanner.match(f"{before}{size}{GAP}{after}") or scanner.match(f"{before}{GAP}{after}{size}"):
            return each, each.designation.format(size=found[1])
        if scanner.match(f"{before}{GAP}{after}{GAP}$"):
            return each, each.series
    return None
