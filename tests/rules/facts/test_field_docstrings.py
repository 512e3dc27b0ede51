"""The JSON Schema describes each field with its docstring."""

import bondbeam

MODELS = bondbeam.json_schema()["$defs"]


def test_a_fields_docstring_is_its_description():
    assert MODELS["Attestation"]["properties"]["when"]["description"] == "The date of the answer."


def test_an_inherited_field_is_described_beside_the_callout():
    fields = MODELS["Vertical"]["anyOf"][0]["properties"]
    assert fields["none"]["description"].startswith("True if there is none.")
    assert fields["callout"]["description"] == "As a drawing calls the steel out."
