"""The About box."""

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QMessageBox, QWidget

from cam16_explorer.assets import bundled_licenses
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
    if (path := bundled_licenses()).is_file():
        button = box.addButton("Licenses", QMessageBox.ButtonRole.HelpRole)
        button.clicked.connect(lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(path)))
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.open()
