"""Color literals in a program's source, such as JavaScript, Kotlin, Swift or Python. It is not run."""

import re
from dataclasses import dataclass

from cam16_explorer import files
from cam16_explorer.errors import InputError
from cam16_explorer.readers.base import Imported, Source, check_matches
from cam16_explorer.readers.collector import TAKEN_AS_SRGB, Collector
from cam16_explorer.readers.literals import CONSTRUCTOR, add_constructed, add_number
from cam16_explorer.readers.table.labels import words_of
from cam16_explorer.text.css import FUNCTIONS, is_color_name, is_meant_as_color

_CODE = re.compile(
    r"""
    ^[ \t]*+ (?: module\.exports | export[ ](?:default|const) | exports\.\w+[ ]*= | \#define[ ]
      | (?:[a-z@]\w*+[ ])*? (?:val|var|let|const|static|final|local|property)[ ][\w <>:,.?*\[\]]{1,99}=
      | (?:package[ ][\w.]++;? | import[ ]Qt\w++[ \d.]*+) $
      | [\w.]++[ ]*+=[ ]*+(?:[\[{(]|dict\()          # an assignment of a list or a table
      | ["']?[\w-]++["']?[ ]*+:[ ]*+\{[ ]*+$ )       # a key with an object
    | [=:][ ]*+ (?:new[ ]|const[ ])? \w*Color[\w.]*+\(
    """,
    re.MULTILINE | re.VERBOSE,
)
_LITERAL = re.compile(
    rf"""
    ["'`] (?: \#[0-9a-fA-F]{{3}} | (?:{FUNCTIONS})\( )
    | 0x[0-9a-fA-F]{{6}} | hex:[ ]?["'] | {CONSTRUCTOR}\(
    """,
    re.VERBOSE,
)
_STRING = r""" "(?:[^"\\\n]|\\.)*+" | '(?:[^'\\\n]|\\.)*+' | `[^`]*+` """
_TOKEN = re.compile(
    rf"""
    (?P<comment> (?://|(?<!\S)--[ ])[^\n]*+ | /\*(?s:.*?)(?:\*/|\Z) | \#(?!define|colorLiteral)[^\n]*+ )
    | (?P<constructor> {CONSTRUCTOR} ) \( (?P<arguments> (?=\s*+(?:[\d.]|\w++[ ]?[:=])) [^()"']{{1,300}}+ ) \)
    | [(\[{{] [ ]*+ (?P<levels> \d{{1,3}} (?:,[ ]*+\d{{1,3}}){{2,3}} ) [ ]*+ [)\]}}]
    | (?: hex:[ ]? | (?<=Color\() ) ["'] \#? (?P<bare_hex> [0-9a-fA-F]{{6}} ) ["']
    | \( \w*Color \)  # a cast
    | \#define [ ]++ (?P<defined> \w++ )
    | (?P<assigned> [\w$]++ ) [ ]*+
      (?: \{{[ ]get;[ \w;]*+\}}[ ] )?  # the accessors of a C# property
      (?: :[\w .?\[\]]++ (?:<[^<>=\n]*+>)? [ ]*+ )?  # a type
      =(?![=>])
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
# Three numbers are a color only under a name that says so.
_NAMES_A_COLOR = re.compile(r"\b(colou?rs?|rgb|bg|fg|background|foreground|palette)\b")
_NAMES_A_LINK = re.compile(r"href|to|id|target|selector|querySelector(All)?")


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
        self._last_word = ""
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
        elif token["levels"]:
            self._add_levels([int(level) for level in token["levels"].split(",")])
        elif token["bare_hex"]:
            self.colors.add_ARGB(self._next_name(), token["bare_hex"])
        elif token["word"]:
            self._last_word = token["word"].rpartition(".")[2]
        elif token["string"]:
            self._add_string(token["string"], line)
        elif token["bracket"]:
            self._pass_bracket(token["bracket"])
        elif token["end"]:
            self._last_word = ""
            self.drop_key()

    def _add_levels(self, levels: list[int]) -> None:
        words = words_of(" ".join([*(block.name for block in self._blocks), self._key]))
        is_named_so = _NAMES_A_COLOR.search(words) or any(map(is_color_name, words.split()))
        if is_named_so and max(levels) <= 255:
            alpha = levels[3] if len(levels) == 4 else 255
            self.colors.add_levels(self._next_name(), levels[:3], alpha)
            self._account.tally(TAKEN_AS_SRGB)
        else:
            self.drop_key()

    def _add_string(self, string: str, line: int) -> None:
        # Tailwind fills in this placeholder, with 1 unless a class gives an opacity.
        text = string[1:-1].strip().replace("<alpha-value>", "1")
        is_among_colors = any("color" in block.name.lower() for block in self._blocks)
        is_color_word = is_among_colors and is_color_name(text) and self._key not in ("", "name")
        if _NAMES_A_LINK.fullmatch(self._key or self._last_word):
            self._account.pass_over("string", text)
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
        """The number that names an item without a key. The only argument of a call needs none."""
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
