"""What the tests of the plugin share: small layers, runs and separate arithmetic."""

import math
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsField,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from rigidpipe.plugin import compat

ROOT = Path(__file__).resolve().parents[1]
UTM = "EPSG:32617"
EAST, NORTH = 500_000, 4_800_000
# UTM's scale on its central meridian
SCALE = 0.9996
DRIVERS = {
    ".gpkg": "GPKG",
    ".shp": "ESRI Shapefile",
    ".geojson": "GeoJSON",
    ".csv": "CSV",
    ".xlsx": "XLSX",
}


def line(*points):
    return "LINESTRING({})".format(", ".join(f"{EAST + x} {NORTH + y}" for x, y in points))


def point(x, y):
    return f"POINT({EAST + x} {NORTH + y})"


def layer_of(rows, kind="LineString", crs=UTM, name="pipes"):
    """Each row is a dict of fields, with WKT under `at`. Lines default to 50 m, 100 m apart."""
    layer = QgsVectorLayer(f"{kind}?crs={crs}", name, "memory")
    if not crs:
        layer.setCrs(type(layer.crs())())
    names = list(dict.fromkeys(key for row in rows for key in row if key != "at"))
    whole = QgsVectorLayer("None?field=n:int8", "", "memory").fields().at(0).type()
    for field in names:
        kinds = {type(row[field]) for row in rows if row.get(field) is not None}
        numeric = whole if kinds == {int} else compat.REAL
        layer.dataProvider().addAttributes(
            [QgsField(field, compat.TEXT if str in kinds else numeric)]
        )
    layer.updateFields()
    for number, row in enumerate(rows):
        feature = QgsFeature(layer.fields())
        feature.setAttributes([row.get(field) for field in names])
        wkt = row.get(
            "at", line((0, 100 * number), (50, 100 * number)) if kind == "LineString" else None
        )
        if wkt:
            feature.setGeometry(QgsGeometry.fromWkt(wkt))
        assert layer.dataProvider().addFeatures([feature])[0]
    return layer


def manholes(rows, **more):
    return layer_of(rows, "Point", name="manholes", **more)


def saved(layer, path):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.fileEncoding = DRIVERS[path.suffix], "UTF-8"
    error = QgsVectorFileWriter.writeAsVectorFormatV3(
        layer, str(path), QgsCoordinateTransformContext(), options
    )
    assert error[0] == QgsVectorFileWriter.WriterError.NoError, error
    return str(path)


def dem(path, level, cell=1.0, nodata=-9999):
    """A grid from -20 to 220 m each way, with `level(x, y)` at the middle of each cell."""
    x, y = np.meshgrid(np.arange(-20, 220, cell) + cell / 2, np.arange(220, -20, -cell) - cell / 2)
    raster = gdal.GetDriverByName("GTiff").Create(str(path), *x.shape[::-1], 1, gdal.GDT_Float32)
    raster.SetGeoTransform((EAST - 20, cell, 0, NORTH + 220, 0, -cell))
    raster.SetProjection(UTM)
    raster.GetRasterBand(1).SetNoDataValue(nodata)
    levels = np.broadcast_to(level(x, y), x.shape).astype("float32")
    raster.GetRasterBand(1).WriteRaster(0, 0, *x.shape[::-1], levels.tobytes())
    return str(path)


def copy_town(folder):
    for name in ("town.gpkg", "dem.tif"):
        shutil.copyfile(ROOT / "sample" / name, folder / name)
    tables = {"INPUT": "pipes", "NODES": "manholes", "ROADS": "roads", "RAILS": "railway"}
    return {
        **{name: f"{folder / 'town.gpkg'}|layername={table}" for name, table in tables.items()},
        "DEM": str(folder / "dem.tif"),
    }


def rows_of(layer):
    layer = QgsVectorLayer(layer) if isinstance(layer, str) else layer
    assert layer.isValid()
    names = layer.fields().names()
    return [dict(zip(names, map(compat.plain, row.attributes()))) for row in layer.getFeatures()]


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.lines = []

    def pushInfo(self, text):
        self.lines.append(text)

    pushWarning = pushInfo

    def __contains__(self, text):
        return any(text in line for line in self.lines)


def run(algorithm, feedback=None, **parameters):
    import processing

    if algorithm != "updatepipes":
        parameters.setdefault("OUTPUT", "TEMPORARY_OUTPUT")
    return processing.run(f"rigidpipe:{algorithm}", parameters, feedback=feedback or Log())


def designed(pipes, algorithm="designpipes", **parameters):
    pipes = layer_of(pipes) if isinstance(pipes, list) else pipes
    return rows_of(run(algorithm, INPUT=pipes, **parameters)["OUTPUT"])


def refusal(algorithm="designpipes", **parameters):
    with pytest.raises(QgsProcessingException) as raised:
        run(algorithm, **parameters)
    assert "Traceback" not in str(raised.value)
    return str(raised.value)


def codes(row):
    return set((row["rp_code"] or "").split(",")) - {"", "illustrative_prices"}


def type2_dload(diameter, cover):
    """N/m/mm by hand: wall B, wide trench, full pipe, HS20 at 1.25 m of cover or more (DD40)."""
    inside = diameter / 1000
    outside = inside + 2 * (inside / 12 + 0.025)
    earth = 1.40 * 18.639 * (cover + outside * (4 - math.pi) / 8) * outside
    water = 9.81 * math.pi * inside**2 / 4
    sides = [0.3048 * side + 1.75 * cover for side in (4.83, 5.67)]
    pressure = 213.515 / (sides[0] * sides[1])
    live = max(pressure * side * outside / (side + 1.3125 * outside) for side in sides)
    factor = np.interp(diameter, (300, 600, 900, 1800), (3.2, 3.0, 2.9, 2.8))
    return ((earth + water) / factor + live / 2.2) / inside


def pdf_text(path, *options):
    command = ["pdftotext", "-layout", *options, str(path), "-"]
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout
