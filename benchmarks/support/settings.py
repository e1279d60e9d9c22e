"""The real site, with the yardstick's route beside its own."""

from config.settings import *  # noqa: F403

ROOT_URLCONF = "benchmarks.support.yardstick"
