import io
import os
import struct
import sys
import zlib

import numpy as np
import pytest
from PIL import Image
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent

from cam16_explorer.cli.main import main as cam16_command
from cam16_explorer.documents.scenes import save_scene
from cam16_explorer.gui.app import main
from cam16_explorer.scene import Scene
from tests.readers.builders import riff_colors, riff_file


def png_header(width, height):
    """The start of a PNG file that claims this size, and holds no pixels."""
    signature = b"\x89PNG\r\n\x1a\n"
    header = b"IHDR" + struct.pack(">IIBBBBB", width, height, 8, 2, 0, 0, 0)
    header_chunk = struct.pack(">I", 13) + header + struct.pack(">I", zlib.crc32(header))
    return signature + header_chunk + struct.pack(">I", 9) + b"IDAT"


def noise_file(mode, kind):
    noise = np.random.default_rng(5).integers(0, 256, (64, 64, 3), dtype=np.uint8)
    buffer = io.BytesIO()
    Image.fromarray(noise).convert(mode).save(buffer, kind)
    return buffer.getvalue()


def drop(explorer, url):
    mime = QMimeData()
    mime.setUrls([url])
    event = QDropEvent(
        QPointF(),
        Qt.DropAction.CopyAction,
        mime,
        Qt.MouseButton.LeftButton,
        Qt.KeyboardModifier.NoModifier,
    )
    explorer.window.dropEvent(event)


def test_a_dropped_scene_opens_and_becomes_a_recent_file(explorer, tmp_path):
    path = tmp_path / "scene.json"
    save_scene(Scene().with_conditions(L_A=318.31), path)
    drop(explorer, QUrl.fromLocalFile(path))
    assert explorer.scene.conditions.L_A == 318.31
    assert explorer.window.autosave.settings.recent_files == [str(path.resolve())]


def test_a_saved_scene_keeps_samples_whose_file_is_gone(launch, tmp_path, save_as):
    (tmp_path / "colors.txt").write_text("#123456\n#abcdef\n")
    path = save_as("scene.json")
    launch(tmp_path / "colors.txt", "--la", "318.31").menu("save")
    (tmp_path / "colors.txt").unlink()
    reopened = launch(path).scene
    assert reopened.samples.names == ["#123456", "#abcdef"]
    assert reopened.conditions.L_A == 318.31


def test_a_dropped_name_that_no_file_can_have_gets_a_sentence(explorer):
    drop(explorer, QUrl("file:///a%00b.csv"))
    assert "No file can have the name" in explorer.text("problem")


def test_a_damaged_scene_harms_neither_itself_nor_the_open_one(explorer, tmp_path):
    text = '{"format": "cam16-explorer-scene", "version": 99}'
    (tmp_path / "new.json").write_text(text)
    explorer.open(tmp_path / "new.json")
    assert "version 99" in explorer.text("problem")
    assert explorer.scene == Scene()
    assert (tmp_path / "new.json").read_text() == text


@pytest.mark.qt_log_ignore(".*", extend=False)
@pytest.mark.parametrize(
    ("data", "words"),
    [
        (png_header(20_000, 20_000), "120 megapixels"),
        (noise_file("RGB", "PNG")[:3000], "cut short"),
        (noise_file("RGB", "JPEG")[:1500], "cut short"),
        (noise_file("CMYK", "JPEG"), "CMYK without a profile"),
    ],
    ids=["huge", "png", "jpeg", "cmyk"],
)
def test_a_bad_picture_gets_a_sentence_and_leaves_the_scene(explorer, tmp_path, data, words):
    (tmp_path / "bad").write_bytes(data)
    explorer.open(tmp_path / "bad")
    assert words in explorer.text("problem")
    assert explorer.scene == Scene()


def test_a_scene_that_moved_with_its_picture_still_shows_it(launch, tmp_path, save_as):
    (tmp_path / "here").mkdir()
    Image.new("RGB", (40, 30), "#cc6633").save(tmp_path / "here/photo.png")
    save_as("here/scene.json")
    launch(tmp_path / "here/photo.png").menu("save")
    (tmp_path / "here").rename(tmp_path / "there")
    explorer = launch(tmp_path / "there/scene.json")
    explorer.menu("tab.Image")
    explorer.click("image", 0.3, 0.5)
    assert explorer.text("hex") == "#cc6633"


@pytest.mark.skipif(sys.platform != "linux", reason="other systems allow no such name")
@pytest.mark.parametrize("way", ["menu", "drop"])
def test_a_picture_whose_name_is_not_utf_8_opens(explorer, tmp_path, way):
    path = tmp_path / os.fsdecode(b"caf\xe9.png")
    Image.new("RGB", (40, 40), "teal").save(path)
    if way == "menu":
        explorer.open(path)
    else:
        mime = QMimeData()
        mime.setUrls([QUrl.fromEncoded(path.as_uri().encode())])
        explorer.window.opener.open_mime(mime)
    assert (explorer.text("problem"), explorer.scene.picture) == ("", str(path))


def test_a_riff_palette_is_not_taken_for_a_picture(explorer, tmp_path):
    path = tmp_path / "a.pal"
    path.write_bytes(riff_file(riff_colors(b"\x33\x66\xcc")))
    explorer.open(path)
    assert list(explorer.scene.samples.names) == ["#3366cc"]


def test_an_export_opens_with_its_conditions_but_for_those_that_flags_set(launch, tmp_path):
    path = tmp_path / "out.csv"
    cam16_command(["forward", "red", "--la", "100", "--yb", "5", "-o", str(path)])
    assert launch(path, "--yb", "30").read_all(["L_A", "Y_b"]) == {"L_A": 100, "Y_b": 30}


def test_a_screenshot_over_the_picture_that_it_shows_keeps_the_original(qtbot, tmp_path, capsys):
    path = tmp_path / "a.png"
    Image.new("RGB", (40, 40), "teal").save(path)
    original = path.read_bytes()
    assert main([str(path), "--screenshot", str(path)]) == 0
    assert (tmp_path / "a.original.png").read_bytes() == original != path.read_bytes()
    assert "a.original.png" in capsys.readouterr().err
