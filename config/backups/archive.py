"""What a backup holds: a manifest, each table as JSON lines, and every stored file, in one ZIP."""

from typing import TypedDict

FORMAT_VERSION = 1
MANIFEST, TABLES, FILES = "manifest.json", "tables/", "files/"


class Manifest(TypedDict):
    format_version: int
    made_at: str
    migrations: list[tuple[str, str]]
    rows: dict[str, int]
    files: int


class BackupError(Exception):
    pass


def table_entry(name: str) -> str:
    return f"{TABLES}{name}.jsonl"
