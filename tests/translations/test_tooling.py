import gettext

import pytest
from babel.messages.catalog import Catalog
from babel.messages.pofile import write_po

from config.settings.environment import RESOURCE_DIR
from config.translations.checking import faults_of
from config.translations.compiling import compiled_translations
from config.translations.extracting import extract_messages


def catalog_of(message, text="", flags=()):
    catalog = Catalog("de", fuzzy=False)
    catalog.add(message, text, flags=flags)
    return catalog


@pytest.mark.parametrize(
    ("message", "text", "flags", "fault"),
    [
        ("Bore {bore}", "Bohrung {bore}", (), None),
        ("Bore {bore}", "", (), "untranslated"),
        ("Bore {bore}", "Bohrung {bore}", ("fuzzy",), "fuzzy"),
        ("Bore {bore}", "Bohrung {bohrung}", (), "placeholders differ"),
        ("{room:time} left", "Noch {room}", (), "placeholders differ"),
        ("%(name)s", "%(name)s zu 5 %", (), "a lone % must be doubled"),
        ("Bore", "<b>Bohrung</b>", (), "placeholders differ"),
        (("{n} row", "{n} rows"), ("{n} Zeile", ""), (), "untranslated"),
        (("{n} row", "{n} rows"), ("{n} Zeile", "Zeilen"), (), "placeholders differ"),
    ],
)
def test_the_check_names_each_kind_of_fault(message, text, flags, fault):
    found = [each.partition(":")[0] for each in faults_of(catalog_of(message, text, flags), catalog_of(message))]
    assert found == ([fault] if fault else [])


def test_a_message_that_is_missing_altogether_is_a_fault():
    assert list(faults_of(catalog_of("Old", "Alt"), catalog_of("New"))) == [
        "untranslated: 'New'",
        "no longer used: 'Old'",
    ]


def test_messages_are_found_in_code_templates_and_fixtures():
    found = extract_messages(RESOURCE_DIR)
    for message in ("This is needed.", "Smallest bore", "Skip to the content", "For a pulley or hub."):
        assert message in found
    assert found["The duty also has %(number)s listed load."].pluralizable


def test_catalogues_compile_without_gettext(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", "")
    source = tmp_path / "locale/de/LC_MESSAGES/django.po"
    source.parent.mkdir(parents=True)
    with source.open("wb") as file:
        write_po(file, catalog_of("Clutch", "Kupplung"))
    folder = compiled_translations(tmp_path / "locale", tmp_path / "compiled")
    assert gettext.translation("django", folder, ["de"]).gettext("Clutch") == "Kupplung"
