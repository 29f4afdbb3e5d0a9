import errno
import os
import subprocess
import sys
from pathlib import Path

import pytest

from cam16_explorer import files
from cam16_explorer.documents.scenes import save_scene
from cam16_explorer.errors import InputError
from cam16_explorer.scene import Scene


@pytest.mark.parametrize("code", [errno.ENOSPC, errno.EROFS])
def test_a_failed_save_leaves_the_old_file_and_no_litter(tmp_path, monkeypatch, code):
    def fail(_):
        raise OSError(code, os.strerror(code))

    path = tmp_path / "scene.json"
    path.write_text("old")
    monkeypatch.setattr(os, "fsync", fail)
    with pytest.raises(InputError, match=rf"Cannot write scene\.json: {os.strerror(code).lower()}"):
        save_scene(Scene(), path)
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("scene.json", "old")]


KILLED_WHILE_WRITING = """
import os, pathlib, sys
from cam16_explorer.files import write_text

def pieces():
    yield "x" * 10**6
    os._exit(9)

write_text(pathlib.Path(sys.argv[1]), pieces())
"""


def test_a_process_killed_in_the_middle_of_a_save_leaves_the_old_file(tmp_path):
    path = tmp_path / "scene.json"
    path.write_text("old")
    done = subprocess.run([sys.executable, "-c", KILLED_WHILE_WRITING, path], check=False)
    assert done.returncode == 9
    assert path.read_text() == "old"


def test_a_file_past_the_limit_is_refused_unread(tmp_path):
    with (tmp_path / "huge.csv").open("wb") as file:
        file.truncate(files.MAX_BYTES + 1)
    with pytest.raises(InputError, match="500 MB"):
        files.read_bytes(tmp_path / "huge.csv")


@pytest.mark.parametrize("read_file", [files.read_bytes, files.read_head])
@pytest.mark.parametrize("name", ["a\0b.csv", "a\ud800b.csv"], ids=["NUL", "surrogate"])
def test_an_impossible_name_cannot_be_read(tmp_path, read_file, name):
    with pytest.raises(InputError, match="Cannot read"):
        read_file(tmp_path / name)


def test_an_impossible_name_cannot_be_written(tmp_path):
    with pytest.raises(InputError, match="no file name can hold"):
        files.write_text(tmp_path / "a\0b.csv", ["text"])


def test_an_impossible_name_has_no_size(tmp_path):
    assert files.size_of(tmp_path / "a\0b.csv") == 0


def test_a_folder_without_a_name_is_refused_as_an_output(tmp_path):
    with (
        pytest.raises(InputError, match="it is not a file"),
        files.replacing(Path(tmp_path.anchor)),
    ):
        pass


@pytest.mark.skipif(sys.platform != "win32", reason="other systems replace a file that is open")
def test_a_file_that_another_program_holds_open_is_said_to_be_so(tmp_path):
    path = tmp_path / "results.csv"
    path.write_text("old")
    with path.open(), pytest.raises(InputError, match="another program has it open"):
        files.write_text(path, ["new"])
    assert path.read_text() == "old"
    assert list(tmp_path.iterdir()) == [path]
