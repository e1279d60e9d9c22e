"""Names for the engine's verdicts, checks and torque rows."""

from django.utils.translation import gettext_lazy as _

from catalog.vocabulary import Words

VERDICT_LABELS: Words = {"suitable": _("Suitable"), "confirm": _("To confirm"), "rejected": _("Rejected")}
RESULT_LABELS: Words = {"pass": _("Passes"), "confirm": _("To confirm"), "fail": _("Fails")}
CHECK_LABELS: Words = {
    "type": _("Type"),
    "torque": _("Torque"),
    "service_factor": _("Service factor"),
    "margin": _("Margin"),
    "oversize": _("Oversize"),
    "speed": _("Speed"),
    "engagement": _("Engagement"),
    "time": _("Time"),
    "heat": _("Heat"),
    "heat_screen": _("Heat for its weight"),
    "life": _("Wear life"),
    "lifting": _("Lifting and power failure"),
    "bore": _("Bore"),
    "voltage": _("Voltage"),
    "pressure": _("Pressure"),
    "environment": _("Environment"),
    "mounting": _("Mounting"),
    "vibration": _("Vibration"),
    "space": _("Space"),
    "features": _("Features"),
    "motor": _("Motor"),
    "shaft_load": _("Shaft load"),
}
ROW_LABELS: Words = {
    "time": _("Torque to meet the time"),
    "angle": _("Torque to meet the angle"),
    "inertia_torque": _("Torque from your inertial torque"),
    "quick": _("Quick selection with the service factor"),
    "drive": _("Drive torque with the service factor"),
    "carry": _("Torque to carry while running"),
    "hold": _("Torque to hold at rest"),
    "tooth": _("Peak torque on the teeth"),
    "slip": _("Highest slip torque"),
    "overspeed": _("Torque of the driving load"),
}
