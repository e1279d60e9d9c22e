"""Everything that stands between a configuration and its order, in one list."""

from orders.configuring.checking import departures
from orders.configuring.configuration import Configuration
from orders.configuring.options import OPTIONS
from sizing.answers import Answers
from sizing.engine.checks.outcome import CONFIRM, RESULTS
from sizing.presenting import Shown, ShownCheck
from sizing.sentences.labels import RESULT_LABELS

# The check that each option belongs with, so that a list of points by name has no new names to learn.
_CHECKS = {"bore": "bore", "output_bore": "bore", "frame": "bore", "tooth_positions": "features"}


def points_to_settle(configuration: Configuration, answers: Answers | None, shown: Shown | None) -> list[ShownCheck]:
    own = [(point.option, point.text) for point in configuration.open_points]
    own += departures(configuration, answers) if answers else []
    result = RESULTS[CONFIRM]
    return [
        *([*shown.failures, *shown.open_points] if shown else []),
        *(
            ShownCheck(
                _CHECKS.get(name, "voltage"), OPTIONS[name].label, result, str(RESULT_LABELS[result]), "", "", text
            )
            for name, text in own
        ),
    ]
