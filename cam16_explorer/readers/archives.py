"""Look into zip archives, within limits."""

import io
import zipfile

from cam16_explorer.errors import InputError

_DAMAGED = "The file is a zip archive, such as a workbook, but it is damaged or cut short."


def is_archive(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"PK\x05\x06"))


def _opened(data: bytes) -> zipfile.ZipFile:
    try:
        return zipfile.ZipFile(io.BytesIO(data))
    except Exception:  # Each part of the directory fails in its own way.
        raise InputError(_DAMAGED) from None


def member_names(data: bytes) -> list[str]:
    """Empty for a file that is no archive."""
    return _opened(data).namelist() if is_archive(data) else []


def unpacked(data: bytes, limit: int) -> dict[str, bytes]:
    """Every member by its name. The limit in bytes is checked before any of them is read."""
    archive = _opened(data)
    if sum(member.file_size for member in archive.infolist()) > limit:
        raise InputError(f"Unpacked, the file passes the limit of {limit // 10**6} MB.")
    try:
        # With the size given, a member that understates it is not unpacked any further.
        return {
            each.filename: archive.open(each).read(each.file_size) for each in archive.infolist()
        }
    except Exception:  # Each method of compression fails in its own way.
        raise InputError(_DAMAGED) from None
