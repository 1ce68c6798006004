"""Output layers: opening them, filling them, and dressing them when they load."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsVectorLayer,
)

from ...calc.arrays import Array
from ...calc.language import Refusal, phrase
from .. import compat
from ..i18n import tr
from ..layers import fields, styling
from ..layers.copying import add_features


class Dresser(QgsProcessingLayerPostProcessorInterface):
    """Aliases do not survive in an output file, so they are applied with the style on loading."""

    # QGIS calls only what Python still holds.
    _waiting: ClassVar[list[Dresser]] = []

    def __init__(self, aliases: dict[str, str], theme: str = "", name_field: str = "") -> None:
        super().__init__()
        self._aliases, self._theme, self._name_field = aliases, theme, name_field

    def attach(self, destination: str, context: QgsProcessingContext) -> None:
        if context.willLoadLayerOnCompletion(destination):
            self._waiting.append(self)
            context.layerToLoadOnCompletionDetails(destination).setPostProcessor(self)

    def postProcessLayer(self, layer: QgsVectorLayer, _context: Any, _feedback: Any) -> None:
        fields.apply_aliases(layer, self._aliases)
        if self._theme and layer.isSpatial():
            styling.apply_theme(layer, self._theme, self._name_field)
        if self in self._waiting:
            self._waiting.remove(self)


def confirm_written(destination: str, count: int, context: QgsProcessingContext) -> None:
    """A sink reports nothing of a failure as it closes, which is when a GeoPackage is saved."""
    if context.getMapLayer(destination) is None and Path(destination.split("|")[0]).is_file():
        found = QgsVectorLayer(destination)
        if count and (not found.isValid() or found.featureCount() < count):
            reason = tr("it does not hold all the rows. Is the disk full?")
            raise Refusal(
                phrase("{name} could not be written: {reason}"),
                name=Path(destination).name,
                reason=reason,
            )


def write_table(
    algorithm: QgsProcessingAlgorithm,
    name: str,
    values: dict[str, Any],
    context: QgsProcessingContext,
    columns: Mapping[str, Array],
    aliases: dict[str, str],
) -> str | None:
    """A table without geometry. Returns where it went, or None if it was not wanted."""
    table = QgsFields()
    for heading, column in columns.items():
        table.append(QgsField(heading, compat.TEXT if column.dtype.kind == "O" else compat.REAL))
    no_crs = QgsCoordinateReferenceSystem()
    sink, destination = algorithm.parameterAsSink(
        values, name, context, table, compat.NO_GEOMETRY, no_crs
    )
    if sink is None:
        return None
    cells: Sequence[list] = [
        fields.attribute_values(column, field) for column, field in zip(columns.values(), table)
    ]
    for row in zip(*cells):
        feature = QgsFeature(table)
        feature.setAttributes(list(row))
        add_features(sink, [feature])
    del sink
    confirm_written(destination, len(cells[0]), context)
    Dresser(aliases).attach(destination, context)
    return destination
