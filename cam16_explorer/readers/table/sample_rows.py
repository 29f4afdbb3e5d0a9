"""A table that has a row for each sample: find its header, or what its columns are without one."""

import re
from collections.abc import Iterator
from itertools import zip_longest

from cam16_explorer.readers.base import check_line_count

from .columns import Layout, find_layouts, offers_numbers
from .grid import Row, Spectra, Table
from .illuminants import NAME
from .spectrum_kind import said_by
from .splitting import HEX, NUMBER, Splitting, as_header, with_words_joined
from .statements import is_statement, stated_in

_UNIT = re.compile(r"[(\[].*[)\]]|%[RT]?|[-°]|deg(rees?)?|nm|cd ?/ ?m\S*|nits?|lx|lux|")
_OF_A_LIGHT = re.compile(r"(Lv|Ev|Tcp|CCT|Lux|Illuminance|Luminance \W?cd)\b", re.IGNORECASE)
_ROWS_TO_JUDGE = 5


def with_numbers_header(splitting: Splitting, needs_numbers: bool = True) -> Table | None:
    """The table below the first row that names a triple or a spectrum, and has numbers under it."""
    top = splitting.top
    for index, (_, cells) in enumerate(top):
        header = as_header(cells, splitting.separator)
        if offers_numbers(header):
            below = [cells for _, cells in top[index + 1 : index + 1 + _ROWS_TO_JUDGE]]
            if not needs_numbers or any(len(numeric_columns(cells)) >= 3 for cells in below):
                return table_under(splitting, index)
    return None


def with_text_header(splitting: Splitting) -> Table | None:
    """The table below the first row that names a column of color text, such as "Hex"."""
    top = splitting.top
    for index, (_, cells) in enumerate(top[:-1]):
        _, below = top[index + 1]
        # With one column there is no separator to be sure of, and the list reader does better.
        has_columns = len(cells) > 1 and len(below) > 1
        holds_hex = any(re.match(r"\s*#[0-9a-fA-F]{3}", cell) for cell in cells)
        # A title such as "My color list" has words, which are no labels of the numbers below it.
        is_title = splitting.separator == " " and len(numeric_columns(below)) >= 3
        if has_columns and not (holds_hex or is_title) and "text" in find_layouts(cells):
            return table_under(splitting, index)
    return None


def with_column_of_hex(splitting: Splitting) -> tuple[Table, Layout] | None:
    """A table of several columns whose header says nothing, but of which just one holds hex."""
    top = splitting.top
    with_hex = [index for index, (_, cells) in enumerate(top) if any(map(HEX.fullmatch, cells))]
    if splitting.separator == " " or len(with_hex) < 0.6 * len(top) or not with_hex:
        return None
    rows = [top[index][1] for index in with_hex]
    is_hex = _which_are_hex(rows[0])
    rows_agree = all(_which_are_hex(cells) == is_hex for cells in rows)
    if not rows_agree or sum(is_hex) > 1 or len(is_hex) < 3:
        return None
    first = with_hex[0]
    has_header = first > 0 and len(top[first - 1][1]) == len(is_hex)
    table = table_under(splitting, first - 1) if has_header else table_from(splitting, first)
    return table, Layout("text", (is_hex.index(True),))


def _which_are_hex(cells: list[str]) -> list[bool]:
    return [bool(HEX.fullmatch(cell)) for cell in cells]


def with_symbols_down_the_side(splitting: Splitting) -> Table | None:
    """A few rows, such as L*, a* and b*, with a column for each sample."""
    rows = [(line, cells) for line, cells in splitting.top if len(cells) > 1]
    layouts = find_layouts([cells[0] for _, cells in rows]) if len(rows) < 60 else {}
    triples = [layout for layout in layouts.values() if len(layout.columns) == 3]
    if not triples:
        return None
    first_line, first_cells = rows[triples[0].columns[0]]
    # Samples named "red", "green" and "blue" are no channels.
    if first_cells[0].strip().lower() == "red":
        return None
    header, *samples = zip_longest(*(cells for _, cells in rows), fillvalue="")
    titles = [line for line, cells in splitting.top if len(cells) < 2]
    splitting.source.account.pass_over("line", *titles)
    return Table(
        kind="a table with samples in columns",
        header=[label.strip() for label in header],
        rows=lambda: ((place, list(cells)) for place, cells in enumerate(samples, 2) if any(cells)),
        unit="column",
        keywords=stated_in(splitting.text_above(first_line)),
    )


def numeric_columns(cells: list[str]) -> list[int]:
    return [column for column, cell in enumerate(cells[:1000]) if NUMBER.fullmatch(cell)]


def table_under(splitting: Splitting, index: int) -> Table:
    """The table whose header is this one of the top rows."""
    header_line, written = splitting.top[index]
    header = as_header(written, splitting.separator)
    below = splitting.top[index + 1 : index + 1 + _ROWS_TO_JUDGE]
    if below and _is_units(below[0][1], len(header)):
        units = [unit.strip(" ([])") for unit in below.pop(0)[1]]
        pairs = zip_longest(header, units, fillvalue="")
        header = [f"{label} [{unit}]" if unit else label for label, unit in pairs]
    if index > 0 and splitting.separator != " ":
        header = _under_illuminants(header, above=splitting.top[index - 1][1])
    # R gives its column of row names no label.
    if splitting.separator != "," and below and all(_has_row_name(row, header) for row in below):
        header = ["", *header]
    first_line = below[0][0] if below else splitting.source.text.count("\n") + 2
    return _table(splitting, header, written, header_line, first_line)


def table_from(splitting: Splitting, index: int) -> Table:
    """The table that has no header, and starts with this one of the top rows."""
    line, cells = splitting.top[index]
    width = len(with_words_joined(cells) if splitting.separator == " " else cells)
    return _table(splitting, [""] * width, [], line, line)


def _under_illuminants(header: list[str], above: list[str]) -> list[str]:
    """Where merged cells name an illuminant over each block of columns, each label gets its own."""
    names = [cell.strip() for cell in above if re.fullmatch(rf"{NAME}(\W.{{0,9}})?", cell.strip())]
    if len(names) < 2 or len(set(header)) == len(header):
        return header
    labels = []
    light = ""
    for label, cell in zip_longest(header, above[: len(header)], fillvalue=""):
        light = cell.strip() or light
        labels.append(f"{label} ({light})" if light in names else label)
    return labels


def _is_units(cells: list[str], width: int) -> bool:
    units = [cell.strip() for cell in cells]
    return len(cells) <= width and all(map(_UNIT.fullmatch, units)) and set(units) != {"", "-"}


def _has_row_name(row: Row, header: list[str]) -> bool:
    """Whether the row is one longer than a header that labels only numbers."""
    _, cells = row
    if len(cells) != len(header) + 1 or not cells[-1].strip():
        return False
    labeled = {column for layout in find_layouts(header).values() for column in layout.columns}
    return len(labeled) == len(header) and not NUMBER.fullmatch(cells[0])


def _table(
    splitting: Splitting, header: list[str], written: list[str], header_line: int, first_line: int
) -> Table:
    """`written` is the header as the file has it. Above `header_line` are titles."""
    source = splitting.source
    separator = splitting.separator
    width = len(header)
    check_line_count(source.text, splitting.start_of(first_line))
    separator_outside_parentheses = re.compile(re.escape(separator) + r"(?![^(]{0,200}\))")
    source.account.pass_over("line", *(line for line, _ in splitting.top if line < header_line))

    last_lines = source.text[max(splitting.start_of(first_line), len(source.text) - 2000) :]
    footer = "\n".join(filter(is_statement, last_lines.split("\n")))

    def fitted(cells: list[str]) -> list[str]:
        """A row that is too long, with the cells joined that belong together."""
        if len(cells) < width + 20 and "(" in "".join(cells):  # an unquoted rgb(1, 2, 3)
            return separator_outside_parentheses.split(separator.join(cells))
        return with_words_joined(cells) if separator == " " else cells

    def rows() -> Iterator[Row]:
        for number, cells in splitting.rows_from(first_line):
            if len(cells) > width:
                cells = fitted(cells)
            is_footer = footer and len(cells[0]) > 2 and is_statement(separator.join(cells))
            if cells == written or is_footer or _is_comment(cells, width):
                source.account.pass_over("line", number)
            else:
                yield number, cells

    return Table(
        kind="a table",
        header=header,
        rows=rows,
        plain=splitting.plain_from(first_line),
        keywords=stated_in(splitting.text_above(header_line) + footer),
        whole_rows=separator == " ",
        spectra_are=said_by(splitting.text_above(first_line)) or _said_by_readings(header),
    )


def _said_by_readings(header: list[str]) -> Spectra | None:
    """Only a light has a luminance or a color temperature."""
    return Spectra.EMISSION if any(map(_OF_A_LIGHT.match, header)) else None


def _is_comment(cells: list[str], width: int) -> bool:
    """A row such as "# 1 red,255,0,0" has the table's shape, and so is a sample."""
    if cells[0][:1] not in "#-=/":
        return False
    if re.fullmatch(r"[-=:+ ]{3,}", "".join(cells)):  # a rule, as in Markdown
        return True
    has_value = any(NUMBER.fullmatch(cell) or HEX.fullmatch(cell) for cell in cells)
    return bool(re.match(r"#(\s|#|$)|//", cells[0])) and not (len(cells) == width and has_value)
