import pytest
from pytest import approx

from tests.readers.reading import by_name, hexes, read


@pytest.mark.parametrize("value", ["var(--a)", "var(--missing, #36c)"])
def test_a_reference_is_followed(value):
    assert hexes(read(f"--a: #36c;\n--b: {value};")) == ["#3366cc", "#3366cc"]


def test_a_circle_of_references_costs_only_its_variable():
    imported = read("--a: #36c;\n--c: var(--c);")
    assert hexes(imported) == ["#3366cc"]
    assert imported.skipped == ["line 2 (c): its aliases go round in a circle."]


@pytest.mark.parametrize(
    "theme",
    [
        ".dark { %s }",
        '[data-theme="dark"] { %s }',
        "@media (prefers-color-scheme: dark) { :root { %s } }",
    ],
)
def test_an_alias_is_resolved_in_its_own_theme(theme):
    sheet = ":root { --bg: #fff; --card: var(--bg) }" + theme % "--bg: #000; --card: var(--bg)"
    expected = {"bg": "#ffffff", "card": "#ffffff", "dark/bg": "#000000", "dark/card": "#000000"}
    assert by_name(read(sheet)) == expected


@pytest.mark.parametrize(
    ("sheet", "name"),
    [
        (":root { --a: red; --b: var(--a); --a: #36c }", "b"),
        (":root { --a: #36c !important; --a: red; --b: var(--a) }", "b"),
        (":root { --a: #36c; --b: var(--a) } .box { --a: red; --c: var(--b) }", "box/c"),
        (":root { --a: red } .dark { --a: #36c } .dark .box { --c: var(--a) }", "dark .box/c"),
        (":root { --h: 220; --b: hsl(var(--h) 60% calc(var(--l, 25%) * 2)) }", "b"),
        (":root { --a: 51, 102, 204; --b: rgba(var(--a), 1) }", "b"),
        (":root { --b: light-dark(red, #36c) }", "dark/b"),
        (':root { --a: url(data:a;b//c); --t: "};"; --b: #36c }', "b"),
        ('@property --b { syntax: "<color>"; initial-value: #36c }', "b"),
        ("@define-color a #36c; @define-color b @a;", "b"),
        ("$a: red; $a: #36c; $b: $a; $a: green;", "b"),
        ("$a: #36c; $a: red !default; $b: $a;", "b"),
        ("$a: #36c; .box { $a: red; } $b: $a;", "b"),
        ("$a_1: #36c\n$b: $a-1\n\n.box\n  color: $b\n", "b"),
        ("$m: (\n  'x': #36c,\n  y: red\n); $b: map-get($m, x);", "b"),
        ("$a: #36c; :root { --b: #{$a}; }", "b"),
        ("@b: @a; @a: red; @a: #36c;", "b"),
        ("a { border: 1px solid #36c }", "a/border"),
    ],
)
def test_a_variable_has_the_value_that_its_language_gives_it(sheet, name):
    assert by_name(read(sheet))[name] == "#3366cc"


# The examples are those of Sass's and Less's manuals.
@pytest.mark.parametrize(
    ("call", "expected"),
    [
        ("lighten(#6b717f, 20%)", "#a1a5af"),
        ("darken(#b37399, 20%)", "#7c4465"),
        ("desaturate(#036, 20%)", "#0a335c"),
        ("adjust-hue(#6b717f, 60deg)", "#796b7f"),
        ("color.mix(#036, #d2e1dd, 75%)", "#355f84"),
        ("complement(#6b717f)", "#7f796b"),
        ("rgba(darken(lighten(#36c, 10%), 10%), 0.5)", "#3366cc"),
    ],
)
def test_a_built_in_color_function_is_worked_out(call, expected):
    (found,) = hexes(read(f"$a: {call};"))
    assert list(bytes.fromhex(found[1:])) == approx(list(bytes.fromhex(expected[1:])), abs=1)


def test_a_function_of_the_users_own_is_not_run_and_not_called_invalid():
    (reason,) = read("$a: #36c; $b: shade-color($a, 20%);").skipped
    assert reason.endswith("a function that is not run here.")


def test_values_that_double_at_each_step_cost_only_their_variables():
    doubling = "".join(f"--v{n + 1}: var(--v{n}) var(--v{n});" for n in range(80))
    assert hexes(read("--v0: #36c;" + doubling)) == ["#3366cc"]


def test_a_property_that_is_named_by_a_parameter_is_named_as_written():
    imported = read("$sea: #36c;\n@mixin paint($property) { #{$property}: 1px; }")
    assert by_name(imported) == {"sea": "#3366cc"}
    assert "#{$property}" in imported.account.unused["declaration"]
