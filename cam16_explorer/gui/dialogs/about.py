"""The About box."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QFontDatabase
from PySide6.QtWidgets import QDialog, QMessageBox, QPlainTextEdit, QWidget

from cam16_explorer.assets import bundled_licenses
from cam16_explorer.gui.style import theme
from cam16_explorer.gui.widgets.basics import column, named
from cam16_explorer.version import __version__


def show_about(parent: QWidget) -> None:
    text = (
        f"CAM16 Explorer {__version__}\n\nCAM16 and CIECAM02 in Nico Schlömer's streamlined "
        "form, with CIECAM16, Hellwig and Fairchild's 2022 revision, sCAM, ZCAM and CIELAB. "
        "Standard data and observers' judgments are tabulated from the colour-science "
        "(BSD-3-Clause) and vsl-ial (MIT) packages. The window is made with Qt (LGPL-3.0), "
        "and set in the typeface Inter (OFL-1.1)."
    )
    box = QMessageBox(QMessageBox.Icon.NoIcon, "About CAM16 Explorer", text, parent=parent)
    box.addButton(QMessageBox.StandardButton.Close)
    if bundled_licenses().is_file():
        button = box.addButton("Licenses", QMessageBox.ButtonRole.HelpRole)
        button.clicked.connect(lambda: _show_licenses(parent))
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.open()


def _show_licenses(parent: QWidget) -> None:
    text = named(QPlainTextEdit(readOnly=True), "licenses", "Licenses", "")
    text.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
    text.setPlainText(bundled_licenses().read_text(encoding="utf-8"))
    dialog = QDialog(parent)
    dialog.setWindowTitle("Licenses")
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.setLayout(column(text, margin=12))
    dialog.resize(theme.px(880), theme.px(600))
    dialog.show()
