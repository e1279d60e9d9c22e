"""Refusals, assumptions, notes and remedies."""

from django.utils.translation import gettext_lazy as _

from catalog.vocabulary import Words

SENTENCES: Words = {
    "unsizable.needs_torque": _(
        "There is nothing to size on yet. Give the motor's power or torque, the load torque, or an inertia "
        "with a time or angle."
    ),
    "unsizable.needs_time": _(
        "An inertia alone gives no torque. Add a time or angle for it, or give the motor's power or the load torque."
    ),
    "unsizable.needs_static_torque": _(
        "Engaged at rest, the unit is sized on the load torque or on the motor's power or torque. Give one of them."
    ),
    "unsizable.needs_slip_torque": _("A torque limiter is sized on the torque at which it must slip."),
    "unsizable.slips_while_running": _(
        "This must be above the running torque of {running:torque}, or the limiter would slip all the time."
    ),
    "unsizable.needs_overspeed": _("An overspeed brake is sized at the highest speed that may be reached."),
    "unsizable.needs_driving_torque": _(
        "An overspeed brake is sized on the torque with which the load drives the shaft."
    ),
    "assumed.driver": _("The drive is an electric motor."),
    "assumed.engagement": _("The unit engages while rotating."),
    "assumed.load_type": _("The load resists the motion; it does not lift or drive."),
    "assumed.environment": _("The unit runs dry."),
    "assumed.mounting": _("The shaft is horizontal."),
    "assumed.supply": _("A coil is fed with DC."),
    "assumed.switching": _("A coil is switched on the DC side."),
    "note.inertia_missing": _("The unit's own inertia is not published, and is left out."),
    "note.inertia_inferred": _("The unit's own inertia is in doubt."),
    "note.weight_missing": _("The unit's weight is not published, so it ranks last among equals."),
    "note.weight_inferred": _("The unit's weight is in doubt."),
    "note.stop_not_sized": _(
        "If its energy fails while the shaft turns, this unit closes at speed. To check that, size it as engaged "
        "while rotating."
    ),
    "note.special_bore": _("A bore of {bore:length} is not one of the standard bores, and is made as a special."),
    "note.no_bore": _("This unit has no shaft bore of its own: it bolts to your pulley or hub."),
    "note.no_brush_holder": _("No listed brush holder carries this coil's current."),
    "note.no_supply": _("None of the listed supplies can deliver this coil's current."),
    "change.at_most": _("{question}: {value} or less"),
    "change.at_least": _("{question}: {value} or more"),
    "change.set": _("{question}: {value}"),
    "change.drop": _("{question}: do without"),
    "change.dc_side": _("Switch on the DC side"),
}
