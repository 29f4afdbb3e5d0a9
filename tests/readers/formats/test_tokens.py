import json

import pytest
from pytest import approx

from cam16_explorer.errors import InputError
from tests.readers.reading import by_name, hexes, read, told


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


SEA = {"$value": {"colorSpace": "srgb", "components": [0.2, 0.4, 0.8]}}
RED = {"$value": "#f00"}


@pytest.mark.parametrize(
    ("tokens", "name"),
    [
        ({"a": {"x": SEA}, "b": {"$extends": "{a}"}}, "b.x"),
        ({"a": {"x": RED}, "b": {"$extends": "#/a", "x": SEA}}, "b.x"),
        ({"a": {"g": {"x": SEA}}, "b": {"$extends": "{a}", "g": {"y": RED}}}, "b.g.x"),
        ({"c": {"$extends": "{b.g}"}, "b": {"$extends": "{a}"}, "a": {"g": {"x": SEA}}}, "c.x"),
        ({"a": {"x": SEA}, "b": {"$ref": "#/a"}}, "b.x"),
        ({"a/~ b": SEA, "c": {"$ref": "#/a~1~0%20b"}}, "c"),
        ({"a": SEA, "b": {"$value": {"$ref": "#/a/$value"}}}, "b"),
        ({"a": {"$root": SEA}, "b": {"$value": "{a.$root}"}}, "b"),
        ({"a": SEA, "b": {"$value": "{a}"}, "c": {"$value": {"colorSpace": "srgb", "components": [{"$ref": "#/b/$value/components/0"}, 0.4, 0.8]}}}, "c"),
        ({"light": {"x": RED}, "dark": {"x": SEA, "y": {"value": "{x}"}}, "z": {"x": RED}}, "dark.y"),
        ({"a": {"value": "#36c"}, "b": {"value": "{a.value}"}}, "b"),
        ({"a": {"value": "#36c"}, "b": {"value": "rgba({a}, 0.5)"}}, "b"),
        ({"chart": {"label": "#111", "value": "#36c"}}, "chart.value"),
        ({"sea": {"name": "Teal", "hex": "#3366cc", "rgb": {"r": 51, "g": 102, "b": 204}}}, "sea"),
        ({"colors": [{"name": "Red", "color": "#36c"}]}, "Red"),
        ([{"name": None, "hex": "#3366cc"}], "#3366cc"),
        ([{"name": "sea", "red": 0.2, "green": 0.4, "blue": 0.8}], "sea"),
        ({"sea": [51, 102, 204]}, "sea"),
        ({"sea": "3366cc"}, "sea"),
    ],
)  # fmt: skip
def test_a_token_has_the_value_that_its_format_gives_it(tokens, name):
    imported = read(json.dumps(tokens))
    assert (by_name(imported)[name], imported.skipped) == ("#3366cc", [])


def test_a_name_is_never_a_color():
    palette = {
        "leaf": {"name": "Green", "hex": "#40a050"},
        "set": {"name": "Pink", "tags": ["red"]},
    }
    assert by_name(read(json.dumps(palette))) == {"leaf": "#40a050"}


def test_comments_and_trailing_commas_are_no_damage():
    assert by_name(read('{\n// sea\n"a//b": "#36c", /* c */\n}')) == {"a//b": "#3366cc"}


def test_a_key_that_is_given_twice_is_named():
    assert "overwritten key “a”" in told(read('{"a": "#f00", "a": "#36c"}'))


@pytest.mark.parametrize(
    ("modify", "expected"),
    [
        ({"type": "mix", "space": "srgb", "color": "#ffffff"}, "#809fdf"),
        ({"type": "darken", "space": "srgb"}, "#20407f"),
        ({"type": "lighten", "space": "hsl"}, "#809fdf"),
    ],
)
def test_a_tokens_studio_modifier_is_applied_also_for_an_alias(modify, expected):
    extensions = {"studio.tokens": {"modify": modify | {"value": "{half} * 0.75"}}}
    tokens = {
        "half": {"value": 0.5},
        "a": {"value": "#3366cc", "$extensions": extensions},
        "b": {"value": "{a}"},
    }
    levels = [list(bytes.fromhex(code[1:])) for code in hexes(read(json.dumps(tokens)))]
    assert levels == [approx(list(bytes.fromhex(expected[1:])), abs=1)] * 2


@pytest.mark.parametrize("step", [1, -1], ids=["target first", "target last"])
def test_a_chain_of_aliases_is_followed_up_to_the_limit(step):
    def chain(length):
        tokens = [("c0", SEA)] + [(f"c{n + 1}", {"$value": f"{{c{n}}}"}) for n in range(length)]
        return json.dumps(dict(tokens[::step]))

    assert hexes(read(chain(1000))) == ["#3366cc"] * 1001
    with pytest.raises(InputError, match="limit of 1,000"):
        read(chain(1001))


def test_groups_that_extend_each_other_keep_their_own_tokens():
    tokens = {"a": {"$extends": "{b}", "x": SEA}, "b": {"$extends": "{a}", "y": SEA}}
    imported = read(json.dumps(tokens))
    assert {"a.x", "b.y"} <= set(imported.samples.names)
    assert "circle" in imported.skipped[0]
