"""LibreOffice's color tables, in files named .soc."""

import re

from cam16_explorer.readers.base import Imported, Source, check_matches
from cam16_explorer.readers.collector import Collector
from cam16_explorer.readers.xml_tree import local_name, parse_xml, root_name


def recognizes(source: Source) -> bool:
    return root_name(source) == "color-table"


def read(source: Source) -> Imported:
    check_matches(re.compile(r":color\s"), source.text)
    colors = Collector(source)
    for number, element in enumerate(parse_xml(source.text, "LibreOffice"), 1):
        attributes = {key.rpartition("}")[2]: value for key, value in element.items()}
        name = attributes.get("name", "")
        if local_name(element) == "color":
            colors.add_text(name, attributes.get("color", ""), f"color {name or number}")
        else:
            source.account.pass_over("element", name or local_name(element))
    return colors.imported("a LibreOffice palette")
