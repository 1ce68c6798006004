"""Writing a file whole or not at all."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtCore import QIODevice, QSaveFile

from ..calc.language import Refusal, phrase


def write_file(path: Path, data: bytes) -> None:
    file = QSaveFile(str(path))
    if not (
        file.open(QIODevice.OpenModeFlag.WriteOnly)
        and file.write(data) == len(data)
        and file.commit()
    ):
        raise Refusal(
            phrase("{name} could not be written: {reason}"),
            name=path.name,
            reason=file.errorString(),
        )
