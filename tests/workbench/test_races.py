from dataclasses import replace

import pytest

from config.problems import InvalidInputError
from sizing.workbench import services
from sizing.workbench.models import SavedDuty
from sizing.workbench.state import Bench
from tests.racing import at_once
from tests.workbench.duties import CONVEYOR

pytestmark = [pytest.mark.postgres, pytest.mark.django_db(transaction=True)]
BENCH = Bench(CONVEYOR, name="Infeed", project="Bottling line")


def three_at_once(action):
    def outcome():
        try:
            return action().name
        except InvalidInputError as invalid:
            return invalid.errors[0].code

    return sorted(at_once([outcome] * 3))


def test_one_save_takes_a_name(outsider):
    assert three_at_once(lambda: services.save_duty(outsider, BENCH)) == ["Infeed", "taken", "taken"]


def test_one_tab_saves_over_a_duty(outsider):
    duty = services.save_duty(outsider, BENCH)
    outcomes = three_at_once(lambda: services.save_duty(outsider, replace(BENCH, revision=1), over=duty))
    assert outcomes == ["Infeed", "changed_meanwhile", "changed_meanwhile"]
    assert SavedDuty.objects.get().revision == 2


def test_every_copy_gets_a_name(outsider):
    duty = services.save_duty(outsider, BENCH)
    assert three_at_once(lambda: services.copy_duty(duty)) == ["Infeed (2)", "Infeed (3)", "Infeed (4)"]
