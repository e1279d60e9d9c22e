"""Runs a command with DATABASE_URL and TEST_REDIS_URL set to servers that last as long as it does."""

import os
import subprocess
import sys

from drills.servers import Postgres, Redis

if __name__ == "__main__":
    with Postgres() as postgres, Redis() as redis:
        addresses = {"DATABASE_URL": postgres.url, "TEST_REDIS_URL": redis.url}
        status = subprocess.call(sys.argv[1:], env=os.environ | addresses)
    sys.exit(status)
