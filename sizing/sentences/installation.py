"""What the checks on fit, supply and use say. {required} and {available} are the check's own figures."""

from django.utils.translation import gettext_lazy as _

from catalog.vocabulary import Words

SENTENCES: Words = {
    "type.ok": _("This is the kind of unit that you asked for."),
    "type.energy": _("It works on another kind of energy than you asked for."),
    "type.design": _("It is of another design than you asked for."),
    "type.actuation": _("It is not actuated in the way that you asked for."),
    "type.lets_go": _("It lets go when the power fails."),
    "type.drive": _("It is not built for the drive that you asked for (direct or pulley)."),
    "type.drive_unsure": _("The maker does not say whether it suits a direct or a pulley drive."),
    "bore.ok": _("It can be bored to {required}; the largest bore is {available}."),
    "bore.over": _("The {required} shaft is above the largest bore, {available}."),
    "bore.under": _("The {required} shaft is below the smallest bore, {available}."),
    "bore.inferred": _("The {required} shaft is within {available}, but that largest bore is in doubt."),
    "bore.missing": _("The largest bore is not published. Ask whether {required} is possible."),
    "bore.smallest_unsure": _("The smallest bore is not certain. Ask whether {required} is possible."),
    "bore.no_such_shaft": _("It is not made for a {required} shaft; the nearest is {available}."),
    "output_bore.ok": _("The second hub can be bored to {required}; its largest bore is {available}."),
    "output_bore.over": _("The second shaft's {required} is above the largest bore, {available}."),
    "output_bore.under": _("The second shaft's {required} is below the smallest bore, {available}."),
    "output_bore.inferred": _(
        "The second shaft's {required} is within {available}, but that largest bore is in doubt."
    ),
    "output_bore.missing": _("The second hub's largest bore is not published. Ask whether {required} is possible."),
    "output_bore.smallest_unsure": _(
        "The second hub's smallest bore is not certain. Ask whether {required} is possible."
    ),
    "output_bore.other_frame": _(
        "Both shafts come in one motor frame's size. Ask whether {first:length} can be paired with {required}."
    ),
    "output_bore.no_such_shaft": _("It is not made for a second shaft of {required}; the nearest is {available}."),
    "diameter.ok": _("Its outer diameter of {required} fits within {available}."),
    "diameter.over": _("Its outer diameter of {required} does not fit within {available}."),
    "diameter.inferred": _("Its outer diameter seems to be {required}, within {available}. Check the maker's drawing."),
    "diameter.missing": _("Its outer diameter is not known. Check the maker's drawing against {available}."),
    "length.ok": _("Its length of {required} fits within {available}."),
    "length.over": _("Its length of {required} does not fit within {available}."),
    "length.inferred": _("Its length seems to be {required}, within {available}. Check the maker's drawing."),
    "length.missing": _("Its length is not known. Check the maker's drawing against {available}."),
    "radial_load.ok": _("The radial load of {required} is within {available}."),
    "radial_load.over": _("The radial load of {required} is above the limit of {available}."),
    "radial_load.inferred": _("The radial load of {required} is within {available}, but that limit is in doubt."),
    "radial_load.missing": _("No radial load limit is published. Ask whether {required} is allowed."),
    "axial_load.ok": _("The axial load of {required} is within {available}."),
    "axial_load.over": _("The axial load of {required} is above the limit of {available}."),
    "axial_load.inferred": _("The axial load of {required} is within {available}, but that limit is in doubt."),
    "axial_load.missing": _("No axial load limit is published. Ask whether {required} is allowed."),
    "voltage.ok": _("It is made with a {available} coil."),
    "voltage.no_coil": _("It has no {required} coil; the nearest is {available}."),
    "voltage.on_request": _("The standard coil is {available}. Ask the maker for {required}."),
    "voltage.inferred": _("It should have a {available} coil, but that figure is in doubt."),
    "voltage.missing": _("Its coil voltage is not known."),
    "voltage.two_step": _(
        "The coil pulls in at {available} and must then drop to {holding:voltage}, which your supply has to do."
    ),
    "tolerance.ok": _("The coil takes a tolerance of ±{required}."),
    "tolerance.over": _("The supply may stray by ±{required}, and the coil is sure to take only ±{available}."),
    "tolerance.inferred": _("The coil should take ±{required}, but its tolerance is in doubt."),
    "tolerance.missing": _("The coil's tolerance is not published. Ask whether it takes ±{required}."),
    "supply.ok": _(
        "A listed supply feeds the {coil:voltage} coil from {mains:voltage} mains: {required} of its {available}."
    ),
    "supply.inferred": _(
        "A listed supply should feed the {coil:voltage} coil from {mains:voltage} mains, but a figure behind "
        "that is in doubt."
    ),
    "supply.none_listed": _(
        "The maker lists no supply for this unit. It needs {coil:voltage} DC from one of your own."
    ),
    "supply.own_transformer": _(
        "Its control needs {available} AC. The maker lists no transformer from {required}, so you need your own."
    ),
    "supply.wrong_mains": _("No listed supply feeds this coil from {mains:voltage} mains."),
    "supply.too_weak": _("No listed supply can deliver this coil's current."),
    "pressure.full": _("{available} reaches the {required} that gives the full torque."),
    "pressure.derated": _("The full torque needs {required}. At {available} it is reduced in proportion."),
    "pressure.inferred": _("The full torque should need {required}, but that figure is in doubt."),
    "working_pressure.missing": _("The pressure that it needs is not published. Ask whether {available} is enough."),
    "release_pressure.ok": _("{available} is enough for the {required} that releases it."),
    "release_pressure.over": _("It needs {required} to release, and the line gives only {available}."),
    "release_pressure.inferred": _("It should release at {required}, but that figure is in doubt."),
    "max_pressure.ok": _("{required} is within the admissible {available}."),
    "max_pressure.over": _("{required} is above the admissible {available}."),
    "max_pressure.inferred": _("{required} is within {available}, but that limit is in doubt."),
    "max_pressure.missing": _("No highest pressure is published. Ask whether {required} is allowed."),
    "environment.dry_ok": _("It may run dry."),
    "environment.needs_oil": _("It must run in oil."),
    "environment.mixed": _(
        "In a mixed environment it needs shielding from grease and dirt. Agree this with the maker."
    ),
    "oil.ok": _("It may run in oil."),
    "oil.ruled_out": _("It must run dry."),
    "oil.ask": _("The maker does not clearly say whether it may run in oil."),
    "temperature.ok": _("{required} is within its range of {low:temperature} to {high:temperature}."),
    "temperature.outside": _("{required} is outside its range of {low:temperature} to {high:temperature}."),
    "temperature.missing": _("No temperature range is published. Ask about your temperatures."),
    "mounting.horizontal": _("It may be mounted on a horizontal shaft."),
    "mounting.ok": _("It may be mounted on a vertical shaft."),
    "mounting.ruled_out": _("It is for horizontal shafts only."),
    "mounting.ask": _("Ask the maker before mounting it other than horizontally."),
    "vibration.ok": _("The maker does not rule out vibration."),
    "vibration.ruled_out": _("The maker forbids its use under vibration."),
    "residual_torque.ok": _("It has no residual torque when released."),
    "residual_torque.ruled_out": _("It drags a little when released."),
    "residual_torque.ask": _("The maker does not clearly say whether it drags when released."),
    "backlash.ok": _("It has no backlash."),
    "backlash.ruled_out": _("It has some backlash."),
    "backlash.ask": _("The maker does not clearly say whether it has backlash."),
    "synchronised.ok": _("It engages in one position a turn."),
    "synchronised.ruled_out": _("It engages at a random angle."),
    "synchronised.ask": _("The maker does not clearly say whether it can engage in a set position."),
    "synchronised.several": _("Several positions a turn are an option. Ask the maker for {required}."),
    "atex.ok": _("It is built for explosive atmospheres."),
    "atex.ruled_out": _("It is not built for explosive atmospheres."),
    "atex.ask": _("The maker says nothing of explosive atmospheres."),
    "ip_class.ok": _("Its IP{rated} meets IP{wanted}."),
    "ip_class.ruled_out": _("Its IP{rated} does not meet IP{wanted}."),
    "ip_class.ask": _("No IP class is published. Ask whether it can meet IP{wanted}."),
    "diesel.ok": _("This variant is made for diesel engines."),
    "diesel.ruled_out": _("It is not for diesel engines."),
    "diesel.ask": _("The maker has another variant for diesel engines."),
    "features.adjustment": _("The adjustment range is not published. Ask whether it can be set to {required}."),
}
