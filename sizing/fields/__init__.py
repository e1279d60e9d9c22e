"""Every question of a requirement, by topic and by name."""

from django.utils.translation import gettext_lazy as _

from catalog.vocabulary import Text
from sizing.fields import drive, installation
from sizing.fields.field import Field

TOPICS: tuple[tuple[Text, tuple[Field, ...]], ...] = (
    (_("Application"), drive.APPLICATION),
    (_("Torque"), drive.TORQUE),
    (_("Speed"), drive.SPEED),
    (_("Times and duty"), drive.TIMING),
    (_("Energy"), installation.SUPPLY),
    (_("Design"), installation.DESIGN),
    (_("Environment"), installation.ENVIRONMENT),
    (_("Shafts and space"), installation.FIT),
    (_("Other wishes"), installation.WISHES),
)
FIELDS: dict[str, Field] = {field.name: field for _title, fields in TOPICS for field in fields}
