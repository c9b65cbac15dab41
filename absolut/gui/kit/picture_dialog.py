"""Preview of a picture, with heading and caption, and the ways to take it away."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QApplication, QComboBox, QDialog, QFormLayout, QLineEdit, QMenu, QWidget

from absolut.common.i18n import tr
from absolut.gui.kit import theme
from absolut.gui.kit.dialogs import Dialog, ask_file_to_save
from absolut.gui.kit.drawing import Drawing, Sheet
from absolut.gui.kit.host import host_of
from absolut.gui.kit.picture_files import default_page, paint_page, save_picture, to_image
from absolut.gui.kit.widgets import Notice, button, column, row

if TYPE_CHECKING:
    from PySide6.QtPrintSupport import QPrinter

Pictures = Mapping[str, Sequence[Drawing]]  # by the name under which the user chooses them


def copy_picture(widget: QWidget, sheet: Sheet) -> None:
    QApplication.clipboard().setImage(to_image(sheet))
    host_of(widget).tell(tr("The picture is on the clipboard."))


def picture_menu(widget: QWidget, name: str, drawing: Drawing) -> QMenu:
    menu = QMenu(widget)
    menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    menu.addAction(tr("Copy picture"), lambda: copy_picture(widget, Sheet([drawing])))
    menu.addAction(tr("Export or print picture…"), lambda: PictureDialog(widget, {name: [drawing]}).show())
    return menu


class _Preview(QWidget):
    def __init__(self, dialog: "PictureDialog") -> None:
        super().__init__()
        self._dialog = dialog
        self.setMinimumSize(560, 380)
        self.setAccessibleName(tr("Preview"))

    def paintEvent(self, _event: QPaintEvent) -> None:
        page = self._dialog.page
        paper, content = QRectF(page.fullRectPoints()), QRectF(page.paintRectPoints())
        scale = min((self.width() - 8) / paper.width(), (self.height() - 8) / paper.height())
        with QPainter(self) as painter:
            painter.translate((self.width() - scale * paper.width()) / 2, 4)
            painter.scale(scale, scale)
            painter.setPen(theme.pen("muted"))
            painter.setBrush(Qt.GlobalColor.white)
            painter.drawRect(paper)
            self._dialog.sheet().paint(painter, content)


class PictureDialog(Dialog):
    def __init__(self, parent: QWidget, pictures: Pictures) -> None:
        super().__init__(parent, tr("Export or print"))
        self._pictures = pictures
        self.page = default_page()
        self.choice = QComboBox()
        self.choice.addItems(list(pictures))
        self.heading, self.caption = QLineEdit(maxLength=200), QLineEdit(maxLength=1000)
        self.preview, self.notice = _Preview(self), Notice()
        self.save_button = button(tr("Save as PNG, SVG or PDF…"), self._ask_where)
        self.print_button = button(tr("Print…"), self._ask_printer)
        form = QFormLayout()
        form.addRow(tr("Picture"), self.choice)
        form.addRow(tr("Heading"), self.heading)
        form.addRow(tr("Caption"), self.caption)
        buttons = row(
            button(tr("Copy"), lambda: copy_picture(self, self.sheet())),
            self.save_button,
            None,
            button(tr("Page set-up…"), self._set_up_page),
            self.print_button,
            button(tr("Close"), self.reject),
        )
        self.setLayout(column(form, self.preview, self.notice, buttons, margin=10, stretch=self.preview))
        for changed in (self.choice.currentIndexChanged, self.heading.textChanged, self.caption.textChanged):
            changed.connect(self._repaint)
        self.resize(820, 680)

    def _repaint(self) -> None:
        self.preview.update()

    def sheet(self) -> Sheet:
        return Sheet(self._pictures[self.choice.currentText()], self.heading.text(), self.caption.text())

    def _ask_where(self) -> None:
        kinds = {".png": tr("PNG picture"), ".svg": tr("SVG drawing"), ".pdf": tr("PDF document")}
        ask_file_to_save(self, tr("Save the picture"), kinds, tr("picture"), self._save)

    def _save(self, path: Path) -> None:
        with self.notice.catching():
            save_picture(path, self.sheet(), self.page)
            self.notice.inform(tr("Saved “{path}”.", path=path))

    def _printer(self) -> "QPrinter":
        from PySide6.QtPrintSupport import QPrinter

        # Kept on the dialog, since Qt's print dialogs do not own it.
        self.printer = QPrinter(QPrinter.PrinterMode.HighResolution)
        self.printer.setPageLayout(self.page)
        return self.printer

    def _set_up_page(self) -> None:
        from PySide6.QtPrintSupport import QPageSetupDialog

        dialog = QPageSetupDialog(self._printer(), self)
        dialog.accepted.connect(self._take_page)
        dialog.open()

    def _take_page(self) -> None:
        self.page = self.printer.pageLayout()
        self._repaint()

    def _ask_printer(self) -> None:
        from PySide6.QtPrintSupport import QPrintDialog

        dialog = QPrintDialog(self._printer(), self)
        dialog.finished.connect(self._print)
        QDialog.open(dialog)

    def _print(self, accepted: int) -> None:
        if accepted:
            with self.notice.catching():
                paint_page(self.sheet(), self.printer)
                self.notice.inform(tr("Sent to the printer."))
