"""The viewing conditions and the model that a table states, as this program's own exports do."""

from dataclasses import replace
from operator import itemgetter
from typing import Any

from cam16_explorer.appearance.conditions import DEFAULT
from cam16_explorer.appearance.models import MODELS
from cam16_explorer.colorimetry.whites import WhiteSpec
from cam16_explorer.errors import InputError
from cam16_explorer.readers.account import Account
from cam16_explorer.text.conditions import read_adaptation, read_surround, white_from_json
from cam16_explorer.text.numbers import quoted, read_number

from .grid import Table

_READERS = {"L_A": read_number, "Y_b": read_number, "surround": read_surround, "D": read_adaptation}
_NAMES = (*_READERS, "model", "as")


def viewing_columns(table: Table) -> dict[str, int]:
    """By their names. Without L_A beside it, a column "D" or "model" means something else."""
    if "L_A" not in table.header:
        return {}
    return {name: table.header.index(name) for name in _NAMES if name in table.header}


def viewing_in_table(table: Table, account: Account) -> dict[str, Any]:
    """What every row agrees on."""
    columns = viewing_columns(table)
    if not columns:
        return table.viewing
    pick = itemgetter(0, *columns.values())  # With two at least, it always gives a tuple.
    distinct = {pick(cells)[1:] for _, cells in table.sound_rows({})}
    stated = {}
    for name, cells in zip(columns, zip(*distinct, strict=True), strict=False):
        texts = {cell.strip() for cell in cells} - {""}
        if len(texts) > 1:
            account.warn(f"The rows state different values of {name}, and none of them is applied.")
        elif texts:
            stated[name] = texts.pop()
    return _checked(stated, account)


def viewing_in_json(document: Any, account: Account) -> tuple[WhiteSpec | None, dict[str, Any]]:
    conditions = document.get("conditions")
    if not isinstance(conditions, dict) or "white" not in conditions:
        return None, {}
    values = conditions | {name: document[name] for name in ("model", "as") if name in document}
    stated = {
        name: "auto" if values[name] is None else str(values[name])
        for name in _NAMES
        if name in values
    }
    return white_from_json(conditions["white"]).spec, _checked(stated, account)


def _checked(stated: dict[str, str], account: Account) -> dict[str, Any]:
    viewing = {}
    for name, text in stated.items():
        try:
            viewing[name] = _value(name, text)
        except InputError as error:
            account.warn(f"The file's {name}, {quoted(text)}, is not applied. {error}")
    if "model" in viewing:
        viewing.setdefault("as", "light")  # Only an export of surfaces says what it holds.
    return viewing


def _value(name: str, text: str) -> Any:
    if name in _READERS:
        change: dict[str, Any] = {name: _READERS[name](text)}
        return getattr(replace(DEFAULT, **change), name)
    known = list(MODELS) if name == "model" else ["light", "surface"]
    if text.lower() not in known:
        raise InputError(f"It must be one of {', '.join(known)}.")
    return text.lower()
