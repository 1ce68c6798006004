"""A made-up city of any size: rows of pipes 60 m long, with manholes, roads and a DEM."""

from __future__ import annotations

import math
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr, osr

EAST, NORTH, STEP, CELL = 500_000, 4_800_000, 60, 5
EPSG = 32617
KINDS = [(size, "RCP") for size in (300, 375, 450, 600, 750, 900, 1200, 1500)]
KINDS += [(250, "VCP"), (300, "VCP"), (375, "VCP"), (200, "PVC")]


def ground(x: Any, y: Any) -> Any:
    return 300 - 0.004 * x + 0.4 * np.sin(x / 170) + 0.8 * np.sin(y / 230)


def _write(path: Path, kind: int, fields: dict[str, int], rows: Iterable[tuple]) -> None:
    """Each row is WKT, then the values."""
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(EPSG)
    file = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    table = file.CreateLayer(path.stem, crs, kind)
    for name, field_type in fields.items():
        table.CreateField(ogr.FieldDefn(name, field_type))
    table.StartTransaction()
    for wkt, *values in rows:
        feature = ogr.Feature(table.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(wkt))
        for index, value in enumerate(values):
            feature.SetField(index, value)
        table.CreateFeature(feature)
    table.CommitTransaction()


def _line(x: float, y: float, length: float) -> str:
    return f"LINESTRING({EAST + x} {NORTH + y}, {EAST + x + length} {NORTH + y})"


def make_city(folder: Path, count: int, surroundings: bool) -> None:
    """`covered.gpkg` has its cover in fields; `levelled.gpkg` needs the other layers for it."""
    folder.mkdir(parents=True)
    side, random = math.ceil(math.sqrt(count)), np.random.default_rng(1)
    depths = random.uniform(0.8, 5, (side, 1)) + random.uniform(0, 0.6, (side, side + 1))
    kinds = random.integers(len(KINDS), size=count).tolist()
    places = [(*divmod(number, side), *KINDS[kind]) for number, kind in enumerate(kinds)]
    common = {"PIPE_ID": ogr.OFTString, "DIAMETER": ogr.OFTInteger, "MATERIAL": ogr.OFTString}

    def pipe(row: int, column: int, size: int, material: str) -> tuple:
        return _line(column * STEP, row * STEP, STEP), f"P{row}-{column}", size, material

    def covers(row: int, column: int) -> list[float]:
        return depths[row, column : column + 2].round(2).tolist()

    fields = {**common, "COVER_MIN": ogr.OFTReal, "COVER_MAX": ogr.OFTReal}
    rows = ((*pipe(*place), *sorted(covers(*place[:2]))) for place in places)
    _write(folder / "covered.gpkg", ogr.wkbLineString, fields, rows)
    if not surroundings:
        return

    rims = ground(*np.meshgrid(np.arange(side + 1) * STEP, np.arange(side) * STEP)).round(2)

    def levels(row: int, column: int, size: int, _material: str) -> tuple:
        inverts = rims[row, column : column + 2] - covers(row, column) - 1.15 * size / 1000
        return f"M{row}-{column}", f"M{row}-{column + 1}", *inverts.round(2).tolist()

    fields = {**common, "FROM_MH": ogr.OFTString, "TO_MH": ogr.OFTString}
    fields.update(INV_UP=ogr.OFTReal, INV_DN=ogr.OFTReal)
    _write(
        folder / "levelled.gpkg",
        ogr.wkbLineString,
        fields,
        ((*pipe(*place), *levels(*place)) for place in places),
    )
    manholes = (
        (f"POINT({EAST + column * STEP} {NORTH + row * STEP})", f"M{row}-{column}", float(rim))
        for (row, column), rim in np.ndenumerate(rims)
    )
    _write(
        folder / "manholes.gpkg",
        ogr.wkbPoint,
        {"MH_ID": ogr.OFTString, "RIM": ogr.OFTReal},
        manholes,
    )
    blocks = ((row, column) for row in range(side) if row % 5 for column in range(0, side, 3))
    roads = ((_line(column * STEP, row * STEP + 3, 3 * STEP),) for row, column in blocks)
    _write(folder / "roads.gpkg", ogr.wkbLineString, {}, roads)

    edge = np.arange(-2 * CELL, side * STEP + 2 * CELL, CELL)
    surface = ground(edge + CELL / 2, edge[::-1, None] + CELL / 2).astype("float32")
    dem = gdal.GetDriverByName("GTiff").Create(
        str(folder / "dem.tif"), len(edge), len(edge), 1, gdal.GDT_Float32
    )
    dem.SetGeoTransform((EAST + edge[0], CELL, 0, NORTH + edge[-1] + CELL, 0, -CELL))
    dem.SetProjection(f"EPSG:{EPSG}")
    dem.GetRasterBand(1).WriteRaster(0, 0, len(edge), len(edge), surface.tobytes())
