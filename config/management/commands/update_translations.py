from pathlib import Path
from typing import Any

from babel.messages.catalog import Catalog
from babel.messages.pofile import read_po, write_po
from django.conf import settings
from django.core.management.base import BaseCommand, CommandError, CommandParser

from config.settings.environment import RESOURCE_DIR
from config.translations.checking import faults_of
from config.translations.extracting import extract_messages

_MOST_SHOWN = 30


class Command(BaseCommand):
    help = "In a checkout: brings locale/ into line with the messages in use, and lists what is left to translate."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("languages", nargs="*", default=[code for code, _name in settings.LANGUAGES[1:]])
        parser.add_argument("--check", action="store_true", help="write nothing, and fail on any fault")

    def handle(self, *args: Any, languages: list[str], check: bool, **options: Any) -> None:
        wanted, faults = extract_messages(RESOURCE_DIR), []
        for language in languages:
            path = RESOURCE_DIR / "locale" / language / "LC_MESSAGES" / "django.po"
            translated = _read(path, language)
            if not check:
                _update(translated, wanted, path)
            faults += [f"{language}: {fault}" for fault in faults_of(translated, wanted)]
        report = "\n".join([*faults[:_MOST_SHOWN], f"{len(wanted)} messages, {len(faults)} faults."])
        if check and faults:
            raise CommandError(report)
        self.stdout.write(report)


def _read(path: Path, language: str) -> Catalog:
    if not path.exists():
        heading = "# Model-written, and not reviewed by a native speaker."
        nobody = {"last_translator": "none", "language_team": "none", "msgid_bugs_address": "none"}
        return Catalog(language, header_comment=heading, project="Clutchwork", version="1", fuzzy=False, **nobody)
    with path.open("rb") as file:
        return read_po(file, abort_invalid=True)


def _update(translated: Catalog, wanted: Catalog, path: Path) -> None:
    translated.update(wanted, no_fuzzy_matching=True, update_creation_date=False)
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("wb") as file:
        write_po(file, translated, width=0, ignore_obsolete=True)
