"""The closed lists of words that catalogue figures and requirements share."""

from typing import TYPE_CHECKING, TypeAlias

from django.utils.translation import gettext_lazy as _

if TYPE_CHECKING:
    from django.utils.functional import _StrOrPromise

Text: TypeAlias = "_StrOrPromise"
Words: TypeAlias = dict[str, Text]

FUNCTIONS: Words = {
    "clutch": _("Clutch"),
    "brake": _("Brake"),
    "clutch_brake": _("Clutch-brake"),
    "torque_limiter": _("Torque limiter"),
    "centrifugal_brake": _("Overspeed brake"),
}
ENERGIES: Words = {
    "electric": _("Electric"),
    "pneumatic": _("Pneumatic"),
    "hydraulic": _("Hydraulic"),
    "mechanical": _("Mechanical"),
}
DESIGNS: Words = {
    "single_disc": _("Single disc"),
    "dual_disc": _("Dual disc"),
    "multi_disc": _("Multi-disc"),
    "tooth": _("Tooth"),
}
ACTUATIONS: Words = {"power_on": _("Power-on"), "spring_applied": _("Spring-applied")}
DRIVES: Words = {"direct": _("Direct, shaft in line"), "pulley": _("Pulley, sprocket or gear")}
DRIVERS: Words = {
    "electric_motor": _("Electric motor"),
    "hydraulic_motor": _("Hydraulic motor"),
    "diesel_engine": _("Diesel engine"),
    "piston_compressor": _("Piston compressor"),
}
YES_NO: Words = {"yes": _("Yes"), "no": _("No")}
YES_NO_ASK: Words = YES_NO | {"ask": _("Ask the maker")}
KEYWAY_STANDARDS: Words = {"din-6885-1": _("DIN 6885 sheet 1"), "din-6885-2": _("DIN 6885 sheet 2")}
CONNECTIONS: Words = {
    "leads": _("Leads"),
    "cable": _("Cable"),
    "leads_or_cable": _("Leads or cable"),
    "slip_ring": _("Slip ring"),
    "terminals": _("Terminal box"),
    "through_shaft": _("Through the shaft"),
    "radial": _("Radial port"),
}
OPTIONS: Words = {
    "connector": _("Connector"),
    "detection_disc": _("Detection disc"),
    "dust_cover": _("Dust cover"),
    "feet": _("Feet"),
    "flange": _("Friction flange"),
    "hand_release": _("Hand release"),
    "microswitch": _("Microswitch"),
    "tooth_positions": _("Tooth positions a turn"),
}
SHAFT_FORMS: Words = {
    "EE": _("Solid input shaft, solid output shaft"),
    "HE": _("Hollow input shaft, solid output shaft"),
    "EH": _("Solid input shaft, hollow output shaft"),
    "HH": _("Hollow input shaft, hollow output shaft"),
}
FLANGES: Words = {
    "B5": _("B5 flange"),
    "B14": _("B14 flange"),
    "U": _("No flange"),
    "intermediate": _("Intermediate flange"),
    "thick": _("Thick flange"),
}
ORDER_KEYS: Words = {
    "plain": _("Plain designation"),
    "dotted": _("Dotted number"),
    "erd": _("ERD and ERDD key"),
    "nff": _("NFF key"),
    "fc": _("FC designation"),
}
STATUSES: Words = {
    "printed": _("As printed"),
    "corrected": _("Corrected"),
    "inferred": _("Inferred"),
    "missing": _("Missing"),
}
