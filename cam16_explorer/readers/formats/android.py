"""Android's resources, such as colors.xml."""

import re
from xml.etree.ElementTree import Element

from cam16_explorer.readers.aliases import Aliases, Unresolved
from cam16_explorer.readers.base import Imported, Source, check_matches
from cam16_explorer.readers.collector import Collector
from cam16_explorer.readers.xml_tree import local_name, parse_xml, root_name
from cam16_explorer.text.numbers import quoted

_HEX = re.compile(r"#([0-9a-fA-F]{3,4}|[0-9a-fA-F]{6}|[0-9a-fA-F]{8})")
_OF_THE_SYSTEM = {"black": "#000000", "white": "#ffffff", "transparent": "#00000000"}


def recognizes(source: Source) -> bool:
    return root_name(source) == "resources"


def read(source: Source) -> Imported:
    check_matches(re.compile("<color |<item"), source.text)
    entries = []
    for element in parse_xml(source.text, "Android"):
        entries += _entries(element, source)
    texts = {f"@color/{name}": text for name, text in entries}
    texts |= {f"@android:color/{name}": text for name, text in _OF_THE_SYSTEM.items()}

    def digits_of(text: str) -> str:
        if hex_code := _HEX.fullmatch(text):
            return hex_code[1]
        if text in texts:
            return aliases.value_of(texts[text])
        if text.startswith(("@", "?")):
            raise Unresolved(f"it refers to {quoted(text)}, which is not in this file.")
        raise Unresolved(f"{quoted(text)} is not a hex color.")

    aliases: Aliases[str, str] = Aliases(digits_of)
    colors = Collector(source)
    for name, text in entries:
        try:
            colors.add_ARGB(name, aliases.value_of(text))
        except Unresolved as reason:
            source.account.skip(f"color {name}", str(reason))
    source.account.say("In Android, four or eight hex digits start with alpha.")
    return colors.imported("Android resources")


def _entries(element: Element, source: Source) -> list[tuple[str, str]]:
    """The names and texts of the colors in one resource. Arrays and styles may hold several."""
    name = element.get("name", "")
    text = (element.text or "").strip()
    if "color" in (local_name(element), element.get("type")) or _HEX.fullmatch(text):
        return [(name, text)]
    entries = []
    for number, item in enumerate(element, 1):
        item_name = f"{name}.{item.get('name', number)}"
        item_text = (item.text or "").strip()
        if item_text.startswith(("#", "@color/", "@android:color/")):
            entries.append((item_name, item_text))
        else:
            source.account.pass_over("resource", item_name)
    if len(element) == 0:
        source.account.pass_over("resource", name or local_name(element))
    return entries
