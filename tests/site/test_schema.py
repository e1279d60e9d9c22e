from django.core.management import call_command


def test_the_schema_is_valid_and_made_without_a_warning(db, tmp_path):
    call_command("spectacular", validate=True, fail_on_warn=True, file=str(tmp_path / "schema.yaml"))
    assert "/api/v1/selections/" in (tmp_path / "schema.yaml").read_text()
