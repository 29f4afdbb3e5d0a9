"""Color literals in a program's source, such as JavaScript, Kotlin, Swift or Python. It is not run."""

import re
from dataclasses import dataclass

from cam16_explorer import files
from cam16_explorer.errors import InputError
from cam16_explorer.readers.base import Imported, Source, check_matches
from cam16_explorer.readers.collector import Collector
from cam16_explorer.readers.literals import CONSTRUCTOR, add_constructed, add_number
from cam16_explorer.text.css import FUNCTIONS, is_color_name, is_meant_as_color

_CODE = re.compile(
    r"""
    ^[ \t]*+ (?: module\.exports | export[ ](?:default|const) | exports\.\w+[ ]*= | \#define[ ]
      | (?:[a-z@]\w*+[ ])*? (?:val|var|let|const|static|final)[ ][\w <>:,.?*\[\]]{1,99}=
      | [\w.]++[ ]*+=[ ]*+(?:[\[{(]|dict\()          # an assignment of a list or a table
      | ["']?[\w-]++["']?[ ]*+:[ ]*+\{[ ]*+$ )       # a key with an object
    | [=:][ ]*+ (?:new[ ]|const[ ])? \w*Color[\w.]*+\(
    """,
    re.MULTILINE | re.VERBOSE,
)
_LITERAL = re.compile(
    rf"""["'`](?:#[0-9a-fA-F]{{3}}|(?:{FUNCTIONS})\()|0x[0-9a-fA-F]{{6}}|{CONSTRUCTOR}\("""
)
_STRING = r""" "(?:[^"\\\n]|\\.)*+" | '(?:[^'\\\n]|\\.)*+' | `[^`]*+` """
_TOKEN = re.compile(
    rf"""
    (?P<comment> //[^\n]*+ | /\*(?s:.*?)(?:\*/|\Z) | \#(?!define|colorLiteral)[^\n]*+ )
    | (?P<constructor> {CONSTRUCTOR} ) \( (?P<arguments> [^()"']{{1,300}}+ ) \)
    | \#define [ ]++ (?P<defined> \w++ )
    | (?P<assigned> [\w$]++ ) [ ]*+ (?: :[\w .?\[\]]++ (?:<[^<>=\n]*+>)? [ ]*+ )? =(?![=>])
    | (?P<key> {_STRING} | [\w$-]++ ) [ ]*+ (?: :(?!:) | => )
    | (?P<string> {_STRING} )
    | 0x (?P<digits> [0-9a-fA-F_]++ )
    | (?P<word> [\w$]++(?:\.[\w$]++)*+ )
    | (?P<bracket> [{{}}\[\]()] )
    | (?P<end> [,;] )
    """,
    re.VERBOSE,
)
# These only wrap a file's colors, and are no part of their names.
_WRAPPERS = re.compile(r"exports|default|theme|extend|config|colou?rs|palette", re.IGNORECASE)
# In these languages, a string of eight hex digits starts with alpha.
_ALPHA_FIRST = re.compile(r"parseColor|toColorInt|^import (android|QtQuick)|^using System", re.M)


def recognizes(source: Source) -> bool:
    return bool(_CODE.search(source.head) and _LITERAL.search(source.head))


def read(source: Source) -> Imported:
    text = source.text
    check_matches(_LITERAL, text)
    scan = _Scan(source)
    line = 1
    position = 0
    for count, token in enumerate(_TOKEN.finditer(text)):
        if count % 50_000 == 0:
            source.report(position / len(text))
        line += text.count("\n", position, token.start())
        position = token.start()
        scan.take(token, line)
    scan.drop_key()
    return scan.colors.imported("source code")


@dataclass
class _Block:
    name: str
    is_list: bool
    count: int = 0  # of the items in it that have no key
    is_accounted_for: bool = False  # whether anything in it has been named


class _Scan:
    """Names each literal by the key before it, and by the keys of the brackets around it."""

    def __init__(self, source: Source) -> None:
        self.colors = Collector(source)
        self._account = source.account
        self._is_alpha_first = bool(_ALPHA_FIRST.search(source.head))
        self._blocks = [_Block("", is_list=False)]
        self._key = ""

    def take(self, token: re.Match[str], line: int) -> None:
        key = token["defined"] or token["assigned"] or token["key"]
        if key and is_meant_as_color(key.strip("\"'")):  # a table from colors to names
            self._add_string(key, line)
        elif key:
            self.drop_key()
            self._key = key.strip("\"'`")
        elif token["constructor"]:
            name = self._next_name()
            place = f"line {line} ({name})" if name else f"line {line}"
            add_constructed(name, token["constructor"], token["arguments"], place, self.colors)
        elif token["digits"] and len(token["digits"].replace("_", "")) in (6, 8):
            add_number(self._next_name(), token["digits"].replace("_", ""), self.colors)
        elif token["string"]:
            self._add_string(token["string"], line)
        elif token["bracket"]:
            self._pass_bracket(token["bracket"])
        elif token["end"]:
            self.drop_key()

    def _add_string(self, string: str, line: int) -> None:
        text = string[1:-1].strip()
        is_among_colors = any("color" in block.name.lower() for block in self._blocks)
        is_color_word = is_among_colors and is_color_name(text) and self._key not in ("", "name")
        if self._is_alpha_first and re.fullmatch("#[0-9a-fA-F]{8}", text):
            self.colors.add_ARGB(self._next_name(), text[1:])
        elif is_meant_as_color(text) or is_color_word:
            name = self._next_name()
            self.colors.add_text(name, text, f"line {line} ({name or text})")
        elif not self._key and re.search("#[0-9a-fA-F]{3}", text):
            self._account.pass_over("string", text)

    def _pass_bracket(self, bracket: str) -> None:
        if bracket in "{[(":
            name = self._key or (self._next_number() if self._blocks[-1].is_list else "")
            self._key = ""
            self._blocks.append(_Block(name, is_list=bracket == "["))
            if len(self._blocks) > files.MAX_DEPTH:
                raise InputError(files.TOO_DEEP)
            return
        self.drop_key()
        if len(self._blocks) > 1:
            block = self._blocks[-1]
            if block.name and not block.is_accounted_for:
                self._account.pass_over("name", self._full_name("") or block.name)
            self._blocks.pop()

    def _next_number(self) -> str:
        """That of an item without a key. The only argument of a call needs none."""
        block = self._blocks[-1]
        block.count += 1
        return str(block.count) if block.is_list or block.count > 1 else ""

    def _full_name(self, last: str) -> str:
        for block in self._blocks:
            block.is_accounted_for = True
        names = [block.name for block in self._blocks if not _WRAPPERS.fullmatch(block.name)]
        return ".".join(name for name in (*names, last) if name)

    def _next_name(self) -> str:
        name = self._full_name(self._key or self._next_number())
        name = name.removesuffix(".$value")  # of design tokens in JSON5
        self._key = ""
        return name

    def drop_key(self) -> None:
        """The key that was read last has come to no color."""
        if self._key:
            self._account.pass_over("name", self._full_name(self._key))
        self._key = ""
