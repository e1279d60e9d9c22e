import pytest

from tests.processes import own_redis, start  # noqa: F401


@pytest.fixture
def path(tmp_path):
    return str(tmp_path / "marks")
