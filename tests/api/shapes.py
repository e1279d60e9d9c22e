import jsonschema

from config.api.documentation import openapi


def assert_fits(value, shape):
    """Strictly: a field that the schema does not name is a fault too."""
    closed = {"additionalProperties": False}
    shapes = {name: closed | each for name, each in openapi()["components"]["schemas"].items()}
    jsonschema.validate(value, shape | {"components": {"schemas": shapes}})
