"""Parse XML within limits."""

import re
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from cam16_explorer import files
from cam16_explorer.errors import InputError


class _ShallowTree(ElementTree.TreeBuilder):
    """A tree builder that refuses elements nested past the limit."""

    depth = 0

    def start(self, tag: str, attributes: dict[str, str], /) -> Element:
        self.depth += 1
        if self.depth > files.MAX_DEPTH:
            raise InputError(files.TOO_DEEP)
        return super().start(tag, attributes)

    def end(self, tag: str, /) -> Element:
        self.depth -= 1
        return super().end(tag)


def parse_xml(text: str, kind: str) -> Element:
    """The root element. `kind` is the format's name, for messages."""
    if "<!ENTITY" in text:
        raise InputError(f"The {kind} file defines XML entities, which {kind} does not use.")
    # The text is already decoded, so the encoding that it declares no longer holds.
    body = re.sub(r"^\s*<\?xml[^>]*>", "", text, count=1)
    try:
        return ElementTree.fromstring(body, ElementTree.XMLParser(target=_ShallowTree()))
    except ElementTree.ParseError as error:
        line = error.position[0]
        raise InputError(f"The {kind} file is damaged or cut short at line {line}.") from None
