import io
import struct
import zlib

import numpy as np
import pytest
from PIL import Image
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent

from cam16_explorer.scene import Scene


def png_header(width, height):
    chunk = b"IHDR" + struct.pack(">IIBBBBB", width, height, 8, 2, 0, 0, 0)
    return (
        b"\x89PNG\r\n\x1a\n\0\0\0\r"
        + chunk
        + struct.pack(">I", zlib.crc32(chunk))
        + b"\0\0\0\x09IDAT"
    )


def saved(mode, kind):
    noise = np.random.default_rng(5).integers(0, 256, (64, 64, 3), dtype=np.uint8)
    Image.fromarray(noise).convert(mode).save(buffer := io.BytesIO(), kind)
    return buffer.getvalue()


def test_a_saved_scene_opens_by_a_drop_and_keeps_samples_whose_file_is_gone(
    launch, tmp_path, save_as
):
    (tmp_path / "colors.txt").write_text("#123456\n#abcdef\n")
    first = launch(tmp_path / "colors.txt", "--la", "318.31")
    path = save_as("scene.json")
    first.menu("save")
    (tmp_path / "colors.txt").unlink()

    second, mime = launch(), QMimeData()
    mime.setUrls([QUrl.fromLocalFile(path)])
    drop = QDropEvent(
        QPointF(),
        Qt.DropAction.CopyAction,
        mime,
        Qt.MouseButton.LeftButton,
        Qt.KeyboardModifier.NoModifier,
    )
    second.window.dropEvent(drop)
    assert (second.scene.conditions.L_A, second.scene.samples.names) == (
        318.31,
        ["#123456", "#abcdef"],
    )
    assert second.window.autosave.settings.recent_files == [str(path.resolve())]


def test_a_damaged_scene_harms_neither_itself_nor_the_open_one(explorer, tmp_path):
    text = '{"format": "cam16-explorer-scene", "version": 99}'
    (tmp_path / "new.json").write_text(text)
    explorer.open(tmp_path / "new.json")
    assert "version 99" in explorer.text("problem")
    assert (explorer.scene, (tmp_path / "new.json").read_text()) == (Scene(), text)


@pytest.mark.qt_log_ignore(".*", extend=False)
@pytest.mark.parametrize(
    ("data", "words"),
    [
        (png_header(20_000, 20_000), "120 megapixels"),
        (saved("RGB", "PNG")[:3000], "cut short"),
        (saved("RGB", "JPEG")[:1500], "cut short"),
        (saved("CMYK", "JPEG"), "CMYK without a profile"),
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
