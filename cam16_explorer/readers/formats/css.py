"""CSS custom properties, and Sass and Less variables. Without any, a style sheet's own colors."""

import re
from collections.abc import Iterator

from cam16_explorer.readers.account import Account, Origin
from cam16_explorer.readers.aliases import Unresolved
from cam16_explorer.readers.base import Imported, Source, check_matches
from cam16_explorer.readers.collector import Collector
from cam16_explorer.readers.styles import preprocessing
from cam16_explorer.readers.styles.cascade import Cascade, Context, context_of
from cam16_explorer.readers.styles.declarations import (
    Declaration,
    declarations_in,
    first_call,
    split_list,
)
from cam16_explorer.readers.styles.functions import as_CSS
from cam16_explorer.text.css import FUNCTIONS, is_color_name, is_meant_as_color, is_one_value

_VARIABLE = re.compile(
    r"(?:^|[{;])[ \t]*+(?:(?:--|\$|@)[\w#][\w${}-]*+[ \t]*+:|@define-color\s|@property --)", re.M
)
_RULE = re.compile(
    r"\{(?:[^{}]{0,999};)?\s*+[\w-]*(?:color|background|fill|border)[\w-]*\s*:[^'\"]"
)
_START_OF_VALUE = re.compile(r":[ \t]*+(?:#|\$|@|var\(|\w++\(|\w++[ \t]*+[;\n])")
_COMPUTED = re.compile(
    r"(darken|lighten|(de)?saturate|mix|tint|shade|fade(-?(in|out))?|spin|adjust-hue|alpha|invert"
    r"|complement|grayscale|transparentize|opacify|color\.[\w-]+|[\w-]+-color|color-[\w-]+|extract|nth)\("
)
_COLOR_IN_VALUE = re.compile(rf"#[0-9a-fA-F]{{3,8}}\b|\b(?:{FUNCTIONS})\([^()]*\)|\b[a-z]+\b")
_NAME_OF_NO_COLOR = re.compile(
    r"\b(width|height|radius|size|spac(er|ing)|padding|margin|gap|weight|family|opacity|shadow"
    r"|transition|offset|index)(-(sm|md|lg|x+l|[xy]))?$"
)
_NUMBER = r"[-+]?(?:\d++\.?\d*+|\.\d++)"
_CHANNELS = re.compile(
    rf"({_NUMBER}(?:%|deg)?)[\s,]+({_NUMBER}%?)[\s,]+({_NUMBER}(?:%|deg)?)(\s*/\s*{_NUMBER}%?)?"
)
_ALIAS = re.compile(r"var\(\s*--([\w-]+)\s*(?:,.*)?\)|[$@]([\w-]+)")
_USE_OF_CHANNELS = re.compile(rf"\b({FUNCTIONS})\(\s*(?:var\(\s*|#\{{)?((?:--|[$@])[\w-]+)")


def recognizes(source: Source) -> bool:
    return bool(_VARIABLE.search(source.head) or _RULE.search(source.head))


def read(source: Source) -> Imported:
    check_matches(_START_OF_VALUE, source.text)
    declarations = list(preprocessing.with_Sass_values(declarations_in(source.text, source.report)))
    declarations = list(preprocessing.with_Less_values(declarations))
    variables = _prevailing([each for each in declarations if each.is_variable], source.account)
    sheet = _StyleSheet(source, variables)
    for count, variable in enumerate(variables):
        if count % 10_000 == 0:
            source.report(0.5 + count / len(variables) / 2)
        sheet.add_variable(variable)

    properties = [each for each in declarations if not each.is_variable]
    if sheet.colors.names:
        source.account.pass_over("declaration", *(each.name for each in properties))
        return sheet.colors.imported("a style sheet's variables", "css")
    for declaration in properties:
        sheet.add_property(declaration)
    return sheet.colors.imported("a style sheet")


def _bare_name(declaration: Declaration) -> str:
    return re.sub(r"^(--|\$|@)", "", declaration.name)


def _prevailing(variables: list[Declaration], account: Account) -> list[Declaration]:
    """Of those with the same name in the same place, only the one that holds in the end."""
    by_place: dict[tuple[Context, str], Declaration] = {}
    for variable in variables:
        place = (context_of(variable.scope), variable.name)
        earlier = by_place.setdefault(place, variable)
        if earlier is variable:
            continue
        is_outranked = "important" in earlier.flags and "important" not in variable.flags
        if is_outranked or "default" in variable.flags:
            loser = variable
        else:
            loser = earlier
            by_place[place] = variable
        account.pass_over("overruled value", f"{_bare_name(loser)} in line {loser.line}")
    return list(by_place.values())


class _StyleSheet:
    def __init__(self, source: Source, variables: list[Declaration]) -> None:
        self.colors = Collector(source, follows_CSS=True)
        self._account = source.account
        self._cascade = Cascade(variables)
        self._has_groups = len({context_of(variable.scope) for variable in variables}) > 1
        self._functions = {name: use for use, name in _USE_OF_CHANNELS.findall(source.text)}

    def add_variable(self, variable: Declaration) -> None:
        context = context_of(variable.scope)
        name = _bare_name(variable)
        group = context.group if self._has_groups else ""
        full_name = f"{group}/{name}" if group else name
        place = f"line {variable.line} ({full_name})"
        try:
            value = self._cascade.substituted(variable.value, context)
            color = self._as_color(value, variable.name)
        except Unresolved as reason:
            if _may_be_color(variable.value) and not _NAME_OF_NO_COLOR.search(name):
                self._account.skip(place, str(reason))
            else:
                self._account.pass_over("variable", full_name)
            return
        if color is None and all(map(is_meant_as_color, split_list(value))):
            for number, item in enumerate(split_list(value), 1):
                self.colors.add_text(f"{full_name}.{number}", item, place)
        elif color is None:
            self._account.pass_over("variable", full_name)
        elif "light-dark(" not in color:
            with self.colors.at(variable, _alias_of(variable.written, group)):
                self.colors.add_text(full_name, color, place)
        elif "dark" in group or "light" in group:
            self.colors.add_text(full_name, _in_scheme(color, is_dark="dark" in group), place)
        else:
            self.colors.add_text(full_name, _in_scheme(color, is_dark=False), place)
            self.colors.add_text(f"dark/{full_name}", _in_scheme(color, is_dark=True), place)

    def _as_color(self, value: str, name: str) -> str | None:
        """The color that a value is meant as, or None. Raises Unresolved if it cannot be had."""
        if _may_be_color(value):
            preprocessing.require_values(value)
            value = as_CSS(value)
            if _COMPUTED.match(value) and not is_meant_as_color(value):
                raise Unresolved("it is computed by a function that is not run here.")
        if is_meant_as_color(value) or is_color_name(value):
            return value
        channels = _CHANNELS.fullmatch(value)
        if channels is None:
            return None
        *numbers, alpha = channels.groups("")
        function = self._functions.get(name) or _function_for(numbers)
        if function is None:
            return None
        if name in self._functions:
            self._account.tally(f"three numbers are used in {function}()", Origin.FILE)
        else:
            self._account.tally(f"three bare numbers are taken as those of {function}()")
        return f"{function}({' '.join(numbers)}{alpha})"

    def add_property(self, declaration: Declaration) -> None:
        name = "/".join([*declaration.scope[-1:], declaration.name])
        is_whole = is_meant_as_color(declaration.value)
        texts = [declaration.value] if is_whole else list(_colors_in(declaration.value))
        for text in texts:
            self.colors.add_text(name, text, f"line {declaration.line}")
        if not texts:
            self._account.pass_over("declaration", declaration.name)


def _alias_of(value: str, group: str) -> list[str]:
    """The names of the colors that a value may repeat, with the nearest first."""
    alias = _ALIAS.fullmatch(value)
    if alias is None:
        return []
    name = alias[1] or alias[2]
    return [f"{group}/{name}", name]


def _may_be_color(value: str) -> bool:
    starts_as_one = (
        is_meant_as_color(value) or re.match(r"var\(|[$@]", value) or _COMPUTED.match(value)
    )
    return bool(starts_as_one) and is_one_value(value)


def _colors_in(value: str) -> Iterator[str]:
    without_text = re.sub(r"url\([^)]*\)|\"[^\"]*\"|'[^']*'|[$@-][\w-]+", "", value)
    for text in _COLOR_IN_VALUE.findall(without_text):
        if is_meant_as_color(text) or is_color_name(text):
            yield text


def _function_for(numbers: list[str]) -> str | None:
    """Frameworks keep bare channels, to add an alpha later. Their units tell the function."""
    first, second, third = numbers
    if second.endswith("%") and third.endswith("%") and not first.endswith("%"):
        return "hsl"
    if all(re.fullmatch(r"\d{1,3}", number) and int(number) <= 255 for number in numbers):
        return "rgb"
    if re.fullmatch(r"0?\.[0-4]\d*|0", second) and re.fullmatch(r".*%|0?\.\d+|1", first):
        return None if third.endswith("%") else "oklch"
    return None


def _in_scheme(color: str, is_dark: bool) -> str:
    while call := first_call(color, "light-dark"):
        before, arguments, after = call
        if len(arguments) != 2:
            break
        light, dark = arguments
        color = before + (dark if is_dark else light) + after
    return color
