import pytest

from sizing.questionnaire.services import start_draft
from tests.questionnaire.tabs import Tab


@pytest.fixture
def draft(db):
    return start_draft()


@pytest.fixture
def tab(client, draft):
    """Opens a step of the draft in a new tab."""
    return lambda slug: Tab(client, f"{draft.get_absolute_url()}{slug}/")


@pytest.fixture
def answers(draft):
    def stored():
        draft.refresh_from_db()
        return draft.answers

    return stored


@pytest.fixture
def clutch(tab):
    """The least that can be sized."""
    tab("application").send(function="clutch", load_type="resisting")
    tab("speed").send(speed="1450")
    tab("torque").send(power="4")
