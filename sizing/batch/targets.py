"""What a column can hold: any question of a requirement, and four things that only drive lists have."""

from django.utils.translation import gettext_lazy as _

from catalog.vocabulary import Text
from sizing.fields import TOPICS
from sizing.fields.field import Field
from sizing.fields.loads import LOAD_FIELDS

TAG = Field("tag", _("Drive"), _("Your own name or number for the drive."), type="text")
QUANTITY = Field("quantity", _("Quantity"), _("How many units are needed."), whole=True, limits=(1, 100_000))
LIFTING = Field("lifting", _("Lifting"), _("Whether the drive lifts a load."), type="flag")
GD2 = LOAD_FIELDS["gd2"]

GROUPS: tuple[tuple[Text, tuple[Field, ...]], ...] = ((_("Drive list"), (TAG, QUANTITY, LIFTING, GD2)), *TOPICS)
TARGETS: dict[str, Field] = {field.name: field for _title, fields in GROUPS for field in fields}
