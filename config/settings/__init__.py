"""Settings, all from the environment. The defaults give a private, self-contained installation."""

from config.settings.api import *  # noqa: F403
from config.settings.background import *  # noqa: F403
from config.settings.core import *  # noqa: F403
from config.settings.desk import *  # noqa: F403
from config.settings.operation import *  # noqa: F403
from config.settings.security import *  # noqa: F403
