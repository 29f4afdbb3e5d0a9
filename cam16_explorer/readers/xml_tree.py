"""Parse XML within limits."""

import re
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from cam16_explorer import files
from cam16_explorer.errors import InputError

from .base import Source

_ROOT = re.compile(
    r"""
    (?: \s*+ (?: <\?.*?\?> | <!--.*?--> | <![A-Za-z][^>]*> ) )*+   # what may stand before it
    \s*+ < (?:[\w.-]+:)? (?P<name>[A-Za-z][\w.-]*) [\s/>]
    """,
    re.DOTALL | re.VERBOSE,
)
_TEXT_MARKUP = ("b", "i", "u", "em", "strong", "script", "img", "a")  # as a sample's name may have


def root_name(source: Source) -> str:
    """The name of the root element, without its namespace. Empty if the file is not XML."""
    root = _ROOT.match(source.head)
    if root is None or root["name"].lower() in _TEXT_MARKUP:
        return ""
    # A title such as "<Header>" above a table is closed nowhere.
    is_markup = re.search(r"</|/>|<\?xml|><", source.head)
    return root["name"] if is_markup else ""


def local_name(element: Element) -> str:
    return element.tag.rpartition("}")[2]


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
    body = re.sub(r"^(\s*)<\?xml[^>]*>", r"\1", text, count=1)
    try:
        return ElementTree.fromstring(body, ElementTree.XMLParser(target=_ShallowTree()))
    except ElementTree.ParseError as error:
        line = error.position[0]
        raise InputError(f"The {kind} file is damaged or cut short at line {line}.") from None
