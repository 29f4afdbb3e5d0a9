"""Read and write the user's files: within limits, with plain messages, and losing nothing."""

import codecs
import itertools
import json
import os
import re
import shutil
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np

from .errors import InputError
from .text.numbers import quoted

MAX_BYTES = 500_000_000
MAX_DEPTH = 64
TOO_DEEP = f"The file is nested more than {MAX_DEPTH} levels deep."
TOO_MANY_DIGITS = "The file holds a number with thousands of digits."


JSON_STRING = re.compile(r'"(?:[^"\\\n]++|\\.)*+"?')
_ALL_BUT_BRACKETS = bytes(byte for byte in range(256) if byte not in b"[]{}")
_CONTROL_CHARACTER = re.compile(r"[\x01-\x08\x0e-\x19]")
_DECLARED_ENCODING = re.compile(rb"""(?:<\?xml[^>]{0,99}encoding=|@charset )["']([\w-]{2,20})""")


def _check_name(path: Path, verb: str) -> None:
    """Refuse a name that no file can have, as one from a damaged scene or settings file may be."""
    try:
        is_possible = b"\0" not in os.fsencode(path)
    except UnicodeEncodeError:
        is_possible = False
    if not is_possible:
        raise InputError(
            f"Cannot {verb} {quoted(path.name)}: its path has a character that no file name can hold."
        )


@contextmanager
def reading(path: Path) -> Iterator[BinaryIO]:
    _check_name(path, "read")
    try:
        with path.open("rb") as file:
            yield file
    except OSError as error:
        cause = cause_of(error)
        if isinstance(error, PermissionError) and sys.platform == "win32":
            # Windows gives this one error for three causes.
            is_folder = os.path.isdir(path)  # noqa: PTH112  # Path.is_dir could raise it again.
            cause = "is a directory" if is_folder else f"{cause}, or another program has it open"
        raise InputError(f"Cannot read {path.name or path}: {cause}.") from None


def read_head(path: Path, size: int = 16) -> bytes:
    """The first bytes. Sixteen are enough to tell a picture's format."""
    with reading(path) as file:
        return file.read(size)


def shown_name(path: Path) -> str:
    """The file's name, with a mark in place of each byte that is not valid text."""
    return re.sub("[\ud800-\udfff]", "\ufffd", path.name)


def size_of(path: Path) -> int:
    """The size in bytes. It is 0 for a file that cannot be read, and reading it says why."""
    try:
        return path.stat().st_size
    except (OSError, ValueError):  # The second is for a name that no file can have.
        return 0


def read_bytes(path: Path) -> bytes:
    with reading(path) as file:
        size = size_of(path)
        if size == 0:  # A pipe has no size.
            return read_stream(file)
        _check_size(size)
        return file.read()


def read_stream(stream: BinaryIO) -> bytes:
    chunks: list[bytes] = []
    size = 0
    while chunk := stream.read(2**24):
        chunks.append(chunk)
        size += len(chunk)
        _check_size(size)
    return b"".join(chunks)


def _check_size(size: int) -> None:
    if size > MAX_BYTES:
        raise InputError(f"The file is larger than the limit of {MAX_BYTES // 10**6} MB.")


def cause_of(error: OSError) -> str:
    return error.strerror.lower() if error.strerror else str(error)


def decode(data: bytes) -> str:
    return decode_or_guess(data)[0]


def decode_or_guess(data: bytes) -> tuple[str, bool]:
    """Text with \\n line ends, and whether its encoding was a guess."""
    encoding = _encoding_of(data[:400])
    is_guessed = False
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        if encoding in ("utf-16", "utf-32"):
            raise InputError(f"The file is {encoding.upper()} text, but is cut short.") from None
        text, is_guessed = _decode_legacy(data.removeprefix(codecs.BOM_UTF8))
    text = text.lstrip("\ufeff").rstrip("\x00\x1a")
    start = text[:100_000]
    # Some instruments pad their fields with zero bytes.
    if _CONTROL_CHARACTER.search(start) or start.count("\0") > len(start) / 3:
        raise InputError("The file is binary, and of no format that is read here.")
    text = text.replace("\0", "")
    return (re.sub(r"\r+\n|\r", "\n", text) if "\r" in text else text), is_guessed


def decode_reversibly(data: bytes) -> tuple[str, str]:
    """Text that `encode_again` turns into the very same bytes, and its encoding."""
    encoding = _encoding_of(data[:400])
    if encoding in ("utf-16", "utf-32"):  # With the byte order named, the mark stays in the text.
        encoding += "-le" if data.startswith(codecs.BOM_UTF16_LE) else "-be"
    try:
        return data.decode(encoding), encoding
    except UnicodeDecodeError:
        return data.decode("cp1252", errors="surrogateescape"), "cp1252"


def encode_again(text: str, encoding: str) -> bytes:
    try:
        return text.encode(encoding, errors="surrogateescape")
    except UnicodeEncodeError as error:
        letter = quoted(text[error.start])
        raise InputError(f"The file is in {encoding}, which has no {letter}.") from None


def _encoding_of(head: bytes) -> str:
    if head.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    # In UTF-16 without a mark, every other byte of ordinary letters is zero.
    even_zeros, odd_zeros = head[0::2].count(0), head[1::2].count(0)
    if abs(even_zeros - odd_zeros) > len(head) / 4:
        return "utf-16-be" if even_zeros > odd_zeros else "utf-16-le"
    return "utf-8"


def _decode_legacy(data: bytes) -> tuple[str, bool]:
    """In the encoding that XML or CSS declares, or else in that of Western Windows."""
    declared = _DECLARED_ENCODING.match(data)
    if declared:
        with suppress(LookupError, ValueError):
            return data.decode(declared[1].decode()), False
    return data.decode("cp1252", errors="replace"), True


def check_nesting(text: str) -> None:
    """Refuse brackets nested past the limit, before a recursive parser meets them."""
    outside_strings = JSON_STRING.sub("", text).encode(errors="replace")
    brackets = np.frombuffer(outside_strings.translate(None, delete=_ALL_BUT_BRACKETS), np.uint8)
    opens = (brackets == ord("[")) | (brackets == ord("{"))
    depths = np.where(opens, np.int8(1), np.int8(-1)).cumsum(dtype=np.int32)
    if depths.max(initial=0) > MAX_DEPTH:
        raise InputError(TOO_DEEP)


def parse_json(text: str, as_object: Callable[[list[tuple[str, Any]]], Any] | None = None) -> Any:
    """`as_object` makes each object from its keys and values, in place of `dict`."""
    check_nesting(text)
    try:
        return json.loads(text, object_pairs_hook=as_object)
    except json.JSONDecodeError as error:
        raise InputError(
            f"The file is damaged or cut short: its JSON breaks at line {error.lineno}."
        ) from None
    except ValueError:
        raise InputError(TOO_MANY_DIGITS) from None


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A temporary file that takes the place of `path` only once it is whole and on the disk."""
    _check_name(path, "write")
    try:
        target = path.resolve()  # Write through a link, not over it.
        if target.exists():
            if not target.is_file():
                raise OSError("it is not a file")
            if not os.access(target, os.W_OK):
                raise OSError("it is read-only")
        unique = os.urandom(4).hex()
        temporary = target.with_name(f".{target.stem[:60]}.{unique}{target.suffix[:20]}")
        temporary.touch()
        try:
            yield temporary
            with temporary.open("rb+") as file:
                os.fsync(file.fileno())
            if target.exists():
                shutil.copymode(target, temporary)
            _rename_over(temporary, target)
        finally:
            temporary.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(f"Cannot write {path.name or path}: {cause_of(error)}.") from None


def _rename_over(temporary: Path, target: Path) -> None:
    try:
        temporary.replace(target)
    except PermissionError:
        if sys.platform == "win32":
            # It says "access denied", though the folder and the file were found to be writable.
            raise OSError(
                "another program has it open. Close it there, or choose another name"
            ) from None
        raise


def write_text(path: Path, pieces: Iterable[str]) -> None:
    with (
        replacing(path) as temporary,
        temporary.open("w", encoding="utf-8", errors="replace", newline="") as file,
    ):
        file.writelines(pieces)


def write_bytes(path: Path, data: bytes) -> None:
    with replacing(path) as temporary:
        temporary.write_bytes(data)


def write_new(path: Path, text: str) -> bool:
    """Write a file only if there is none of that name, even where another program races for it."""
    _check_name(path, "write")
    try:
        path.touch(exist_ok=False)
    except FileExistsError:
        return False
    except OSError as error:
        raise InputError(f"Cannot write {path.name}: {cause_of(error)}.") from None
    try:
        write_text(path, [text])
    except InputError:
        path.unlink(missing_ok=True)
        raise
    return True


def is_same_file(first: Path, second: Path) -> bool:
    """Also by another spelling, or through a link. False if either does not exist."""
    try:
        return first.is_file() and first.samefile(second)
    except (OSError, ValueError):
        return False


def keep_original(path: Path) -> str:
    """Copy a file that is about to be overwritten to a free name beside it, and say where."""
    for number in itertools.count(1):
        mark = "original" if number == 1 else f"original-{number}"
        copy = path.with_name(f"{path.stem}.{mark}{path.suffix}")
        if not os.path.lexists(copy):
            break
    with replacing(copy) as temporary:
        shutil.copy2(path, temporary)
    return f"The original {path.name} is kept as {copy}."
