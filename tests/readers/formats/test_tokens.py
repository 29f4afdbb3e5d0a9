import json

from tests.readers.reading import hexes, read


def test_an_alias_is_followed():
    tokens = {"$type": "color", "a": {"$value": "#36c"}, "b": {"$value": "{a}"}}
    assert hexes(read(json.dumps(tokens))) == ["#3366cc", "#3366cc"]


def test_a_circle_of_aliases_costs_only_its_token():
    imported = read(json.dumps({"$type": "color", "a": {"$value": "#36c"}, "c": {"$value": "{c}"}}))
    assert hexes(imported) == ["#3366cc"]
    assert imported.skipped == ["token c: its aliases go round in a circle."]


def test_a_token_with_a_null_component_is_skipped_and_not_read_as_zero():
    value = {"colorSpace": "srgb", "components": [1, None, 0]}
    imported = read(json.dumps({"$type": "color", "a": {"$value": value}, "b": {"$value": "red"}}))
    assert (hexes(imported), imported.skipped) == (
        ["#ff0000"],
        ["token a: one of its components is null."],
    )
