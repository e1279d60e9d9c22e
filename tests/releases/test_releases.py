"""Backups, restores and earlier releases' data, through the real commands."""

import json
import os
import secrets
import shutil
from urllib.parse import urlsplit
from zipfile import ZipFile

import psycopg
import pytest

from tests.processes import manage
from tests.releases.keeping import FOLDER

VERSIONS = sorted(path.parent.name for path in FOLDER.glob("*/backup.zip"))
LATEST = FOLDER / VERSIONS[-1] / "backup.zip"


def succeed(folder, *arguments, url=""):
    done = manage(folder, *map(str, arguments), DATABASE_URL=url)
    assert done.returncode == 0, done.stderr


def check(folder, version, url=""):
    succeed(folder, "prepare", url=url)
    succeed(folder, "shell", "-c", f"from tests.releases.keeping import check; check('{version}')", url=url)


def contents(path):
    with ZipFile(path) as archive:
        tables = {name: archive.read(name).splitlines() for name in archive.namelist() if name.startswith("tables/")}
        files = {name: archive.read(name) for name in archive.namelist() if name.startswith("files/")}
    # The two databases order text, and the keys of JSON, differently.
    rows = {
        name: sorted(json.dumps(json.loads(line), sort_keys=True) for line in each) for name, each in tables.items()
    }
    return rows | files


@pytest.fixture
def empty_postgres():
    server, name = os.environ["DATABASE_URL"], f"test_restore_{secrets.token_hex(4)}"
    with psycopg.connect(server, autocommit=True) as connection:
        connection.execute(f"CREATE DATABASE {name}")
        yield urlsplit(server)._replace(path=f"/{name}").geturl()
        connection.execute(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.mark.parametrize("version", VERSIONS)
def test_what_a_release_stored_opens_whole(tmp_path, version):
    succeed(tmp_path, "restore", FOLDER / version / "backup.zip")
    check(tmp_path, version)


@pytest.mark.postgres
def test_the_move_from_sqlite_to_postgresql_keeps_every_row_and_file(tmp_path, empty_postgres):
    succeed(tmp_path, "restore", LATEST)
    succeed(tmp_path, "backup", tmp_path / "sqlite.zip")
    succeed(tmp_path, "restore", tmp_path / "sqlite.zip", url=empty_postgres)
    succeed(tmp_path, "backup", tmp_path / "postgres.zip", url=empty_postgres)
    assert contents(tmp_path / "postgres.zip") == contents(tmp_path / "sqlite.zip")
    check(tmp_path, VERSIONS[-1], empty_postgres)
    # New rows must not collide with the restored ones' numbers.
    succeed(tmp_path, "fill_demo_desk", url=empty_postgres)


def test_nothing_is_overwritten(tmp_path):
    succeed(tmp_path, "migrate")
    shutil.copy(LATEST, tmp_path / "taken.zip")
    assert "is not empty" in manage(tmp_path, "restore", str(LATEST), DATABASE_URL="").stderr
    assert "exists already" in manage(tmp_path, "backup", str(tmp_path / "taken.zip"), DATABASE_URL="").stderr


@pytest.mark.parametrize(
    ("entry", "change", "cause"),
    [
        ("manifest.json", lambda text: text.replace(b"0001_initial", b"0099_future"), "newer release"),
        ("tables/orders_line.jsonl", lambda text: text.partition(b"\n")[2], "wrong number of rows"),
    ],
)
def test_a_bad_backup_is_refused_and_the_database_left_empty(tmp_path, entry, change, cause):
    with ZipFile(LATEST) as good, ZipFile(tmp_path / "bad.zip", "w") as bad:
        for name in good.namelist():
            bad.writestr(name, change(good.read(name)) if name == entry else good.read(name))
    assert cause in manage(tmp_path, "restore", str(tmp_path / "bad.zip"), DATABASE_URL="").stderr
    succeed(tmp_path, "restore", LATEST)
