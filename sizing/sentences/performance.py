"""What the checks on torque, time, heat and motion say. {required} and {available} are the check's own figures."""

from django.utils.translation import gettext_lazy as _

from catalog.vocabulary import Words

SENTENCES: Words = {
    "torque.ok": _("The duty needs {required} and the unit is rated {available}."),
    "torque.over": _("The duty needs {required}, but the unit is rated only {available}."),
    "torque.inferred": _(
        "The duty needs {required}. The rating of {available} rests on a figure in doubt, so ask the maker."
    ),
    "torque.missing": _("The duty needs {required}, and the unit's rating is not published."),
    "torque.no_load": _("The load drives the shaft, but its torque is not given, so the sizing leaves it out."),
    "torque.no_motor": _(
        "The motor speeds the inertia up through the closed clutch. Give its power or torque to check that."
    ),
    "torque.below_power": _(
        "The motor torque given is well below what its power gives at the lowest speed. Check both."
    ),
    "torque.stalls": _("At {available} the unit cannot overcome the load, so it would slip without end."),
    "torque.modelled": _(
        "The load drives with {required}. Our model of the torque curve gives {available}; the maker prints none."
    ),
    "service_factor.ok": _("The factor {available} is the top of the maker's own range."),
    "service_factor.own": _("Your factor of {available} is not below the maker's lowest, {required}."),
    "service_factor.low": _("Your factor of {available} is below the maker's lowest, {required}."),
    "service_factor.unprinted": _("The maker prints no factor for this driver and rate; {available} is used."),
    "service_factor.spring_teeth": _("The maker prints no factor for spring-applied teeth; {available} is used."),
    "service_factor.no_peak": _(
        "Teeth cannot slip, so the drive's peak torque decides. Give the motor's power or torque."
    ),
    "margin.ok": _("The rating of {available} leaves at least a quarter in reserve."),
    "margin.thin": _(
        "The rating of {available} leaves little reserve; a quarter more than the load would be {required}."
    ),
    "oversize.ok": _("The rating is not more than four times what the duty needs."),
    "oversize.shock": _(
        "At {available} the unit is over four times stronger than the duty needs, and may shock the drive line."
    ),
    "speed.ok": _("{required} is within the limit of {available}."),
    "speed.over": _("{required} is above the limit of {available}."),
    "speed.inferred": _("{required} is within {available}, but that limit is in doubt."),
    "speed.missing": _("No speed limit is published. Ask whether {required} is allowed."),
    "speed.engaging": _("The maker advises engaging this size at about {available}, not {required}."),
    "speed.runs_away": _("The load reaches {required} before the brake bites, above the limit of {available}."),
    "speed.no_spring_set": _("Its springs start to brake by {available}, so the unit would drag at {required}."),
    "engagement.rotating": _("The unit is made to engage while rotating."),
    "engagement.static": _("The unit engages at rest, so it does not slip."),
    "engagement.standstill_only": _("This unit may engage only at standstill."),
    "engagement.static_rating": _("Only a static rating is published, and the torque while slipping is lower."),
    "engagement.power_cut": _("A power cut would drop the teeth in at any speed."),
    "engagement.input_turns": _(
        "A clutch-brake is made to switch while its input turns. Sized at rest, its inertia and heat are left out."
    ),
    "time.ok": _("The operation takes {required} of the {available} allowed."),
    "time.slow": _("The operation takes {required}, and only {available} is allowed."),
    "time.delay_over": _("The unit's delay alone takes {required} of the {available} allowed."),
    "time.delay_missing": _("The unit's delay is not published. The limit of {available} leaves room for {room:time}."),
    "time.delay_inferred": _(
        "The operation takes {required} of {available}, but the delay is in doubt. There is room for {room:time} more."
    ),
    "time.no_inertia": _("Without the inertia, the limit of {available} cannot be checked."),
    "time.at_rest": _(
        "Engaged at rest, the unit is not sized to start or stop the inertia in {available}. If it must, size it as "
        "engaged while rotating."
    ),
    "time.no_end": _("The limit of {available} cannot be checked, as the slip has no known end."),
    "time.cycle_ok": _("The unit works for {required} in each cycle of {available}."),
    "time.cycle_over": _("The unit works for {required}, but a whole cycle lasts only {available}."),
    "release.ok": _("The unit releases in {required} of the {available} allowed."),
    "release.over": _("The unit takes {required} to release, and only {available} is allowed."),
    "release.inferred": _("The release time of {required} is within {available}, but is in doubt."),
    "release.missing": _("The release time is not published. Ask whether it is within {available}."),
    "release.ac_side": _(
        "The release time of {required} is for switching on the DC side. On the AC side it may pass {available}."
    ),
    "heat.no_limit": _(
        "No heat limit is published. Ask the maker about {required} an operation, with your operations an hour."
    ),
    "heat.no_limit_at_rate": _(
        "No heat limit is published. Read the maker's diagram at {required} an operation and {cycles:count} "
        "operations an hour."
    ),
    "heat.no_inertia": _("Without the inertia, the heat of slipping is not known."),
    "heat.no_rate": _("Each operation makes {required}. Give the operations an hour to check the hourly heat."),
    "heat.burst": _(
        "No rating covers {cycles:count} cycles a minute at {required} each. Ask how long such a burst may last."
    ),
    "heat.no_end": _("The heat cannot be worked out, as the slip has no known end."),
    "heat.no_slip_time": _("Without the slip time, the heat of slipping is not known."),
    "heat.continuous": _(
        "Holding the load at {speed:speed} makes {required} of heat without pause, and no limit is published."
    ),
    "work.ok": _("Each operation makes {required} of the {available} allowed."),
    "work.over": _("Each operation makes {required}, and only {available} is allowed."),
    "work.inferred": _("Each operation makes {required}. The limit of {available} is in doubt."),
    "work.missing": _("Each operation makes {required}, and no limit for one operation is published."),
    "hourly_work.ok": _("An hour makes {required} of the {available} allowed."),
    "hourly_work.over": _("An hour makes {required}, and only {available} is allowed."),
    "hourly_work.inferred": _("An hour makes {required}. The limit of {available} is in doubt."),
    "hourly_work.missing": _("An hour makes {required}, and no hourly limit is published."),
    "hourly_work.sum": _(
        "Starts and stops together make {required} an hour. Ask whether the limit of {available} is for each "
        "or for both."
    ),
    "heat_curve.ok": _("Each operation makes {required}, and the heat curve allows {available} at this rate."),
    "heat_curve.over": _("Each operation makes {required}, but the heat curve allows only {available} at this rate."),
    "heat_curve.inferred": _("Each operation makes {required}, at a rate beyond the end of the heat curve."),
    "heat_curve.sum": _(
        "A start and a stop together make {required}. Ask whether the curve's {available} is for each or for both."
    ),
    "heat_screen.no_weight": _("This heat calls for a unit of at least {required}, and the weight is not published."),
    "heat_screen.ok": _("For the unit's weight, the heat is within what rated units take."),
    "heat_screen.operation": _(
        "{required} an operation is a lot for this weight; no rated unit would take more than {available}."
    ),
    "heat_screen.hour": _(
        "{required} an hour is a lot for this weight; no rated unit would take more than {available}."
    ),
    "life.ok": _("The linings should last {available}, and {required} is wanted."),
    "life.over": _("The linings would last only {available}, and {required} is wanted."),
    "life.inferred": _("The linings should last {available}, but the figure behind that is in doubt."),
    "life.missing": _("The wear life is not published. Ask whether {required} can be reached."),
    "life.no_wear_rate": _("The wear life needs the inertia and the operations an hour of a rotating duty."),
    "lifting.tooth": _("A tooth unit must not be used for lifting."),
    "lifting.needs_power": _("This brake needs power to hold, so a power cut would drop the load."),
    "lifting.ask": _("Every lifting duty has to be agreed with the maker."),
    "lifting.needs_brake": _("Agree this lifting duty with the maker, and fit a holding brake beside the unit."),
    "lifting.unknown": _("Find out whether the load can fall or run away. It is sized here as if it could."),
    "power_failure.holds": _("Settle what must happen when the power fails. This unit then engages."),
    "power_failure.lets_go": _("Settle what must happen when the power fails. This unit then lets go."),
    "motor.ok": _("The motor's {required} is within the largest listed, {available}."),
    "motor.over": _("The motor's {required} is above the largest listed, {available}."),
    "motor.inferred": _("The motor's {required} is within {available}, but that limit is in doubt."),
    "motor.missing": _("The largest motor for this size is not known."),
}
