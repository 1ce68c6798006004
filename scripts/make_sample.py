"""Makes the sample town in `sample/`. Every street, level and pipe is made up.

Run it with `scripts/python scripts/make_sample.py`.
"""

from __future__ import annotations

import itertools
import os
import tempfile
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from osgeo import gdal, ogr, osr
from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterVectorLayer,
    QgsProject,
    QgsProjectMetadata,
    QgsReferencedRectangle,
    QgsSettings,
)
from qgis.PyQt.QtCore import QPointF

from rigidpipe import classFactory
from rigidpipe.plugin import compat, paths
from rigidpipe.plugin.sample_town import add_town

# Resolved, or the project could not store its layers' paths as relative ones.
SAMPLE = paths.SAMPLE.resolve()
ORIGIN = np.array([640_000.0, 4_800_000.0])
EPSG = 32617
STREETS = ("Mill Street", "Market Street", "Church Street", "Orchard Street", "Hill Street")
BLOCKS, BLOCK = 6, 80.0
RAILWAY_X = 545.0
CELL = 2.0
Node = tuple[int, int]


def place(node: Node) -> Any:
    """Streets bend gently, as they would along a hillside."""
    column, row = node
    return np.array([column * BLOCK + 5 * row, row * 85 + 14 * np.sin(column * 0.9)])


def ground(x: Any, y: Any) -> Any:
    """A slope down to the south-east, with a knoll, and the railway on its embankment."""
    knoll = 4.5 * np.exp(-((x - 250) ** 2 + (y - 180) ** 2) / 70**2)
    embankment = np.clip((15 - np.abs(x - RAILWAY_X)) / 2, 0, 3.5)
    return 104 - 0.008 * x + 0.012 * y + knoll + embankment


def name(node: Node) -> str:
    return f"MH{node[1] + 1}{node[0] + 1:02d}"


def runs() -> list[tuple[Node, Node, int, str, str]]:
    """From, to, diameter, material and street, each pipe after those that drain into it."""
    sizes = (250, 300, 375, 450, 525, 600)
    found = []
    for row in reversed(range(len(STREETS))):
        for column in range(BLOCKS):
            material = "VCP" if row < 2 and column < 3 else "CONC" if column else "PVC"
            found.append(((column, row), (column + 1, row), sizes[column], material, STREETS[row]))
        if row:
            found.append(
                ((BLOCKS, row), (BLOCKS, row - 1), 1350 - 150 * row, "RCP", "Station Road")
            )
    found.append(((BLOCKS, 0), (BLOCKS + 2, 0), 1350, "RCP", "Outfall"))
    return [*found, ((BLOCKS + 2, 0), (BLOCKS + 3, -1), 1350, "RCP", "Outfall")]


def pipes() -> list[tuple[str, dict[str, Any]]]:
    lowest: dict[Node, float] = {}
    rows = []
    for number, (start, end, diameter, material, street) in enumerate(runs(), 101):
        depth = 1.5 + 0.4 * (number % 3) + 1.3 * diameter / 1000
        length = float(np.hypot(*(place(end) - place(start))))
        upper = min(ground(*place(start)) - depth, lowest.get(start, np.inf) - 0.08)
        lower = min(ground(*place(end)) - depth, upper - 0.004 * length)
        lowest[end] = min(lower, lowest.get(end, np.inf))
        values = {
            "PIPE_ID": f"P{number}",
            "STREET": street,
            "DIAMETER": diameter,
            "MATERIAL": material,
            "CLASS": {"VCP": "ES", "PVC": None}.get(material, "III"),
            "FROM_MH": name(start),
            "TO_MH": name(end),
            "INV_UP": round(upper, 2),
            "INV_DN": round(lower, 2),
        }
        rows.append((line(place(start), place(end)), values))
    # Two faults of the kind that real layers have.
    rows[8][1]["MATERIAL"] = "PC"
    rows[24][1]["INV_DN"] = 0.0
    return rows


def line(*points: Any) -> str:
    return "LINESTRING({})".format(", ".join("{:.2f} {:.2f}".format(*(ORIGIN + p)) for p in points))


def add_table(town: Any, title: str, rows: Sequence[tuple[str, Mapping[str, Any]]]) -> None:
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(EPSG)
    table = town.CreateLayer(title, crs, ogr.CreateGeometryFromWkt(rows[0][0]).GetGeometryType())
    kinds = {int: ogr.OFTInteger, float: ogr.OFTReal, np.float64: ogr.OFTReal}
    for field, value in rows[-1][1].items():
        table.CreateField(ogr.FieldDefn(field, kinds.get(type(value), ogr.OFTString)))
    for geometry, values in rows:
        feature = ogr.Feature(table.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(geometry))
        for field, value in values.items():
            feature[field] = value
        table.CreateFeature(feature)


def write_layers() -> None:
    (SAMPLE / "town.gpkg").unlink(missing_ok=True)
    town = ogr.GetDriverByName("GPKG").CreateDataSource(str(SAMPLE / "town.gpkg"))
    add_table(town, "pipes", pipes())
    nodes = sorted({node for run in runs() for node in run[:2]})
    add_table(
        town,
        "manholes",
        [
            (
                "POINT({:.2f} {:.2f})".format(*(ORIGIN + place(node))),
                {"MH_ID": name(node), "RIM_ELEV": round(ground(*place(node)), 2)},
            )
            for node in nodes
        ],
    )
    roads = {
        street: [(column, row) for column in range(BLOCKS + 1)]
        for row, street in enumerate(STREETS)
    }
    for column, avenue in ((0, "West Road"), (3, "Knoll Road"), (BLOCKS, "Station Road")):
        roads[avenue] = list(itertools.product([column], range(len(STREETS))))
    add_table(
        town,
        "roads",
        [(line(*map(place, route)), {"NAME": title}) for title, route in roads.items()],
    )
    add_table(town, "railway", [(line((RAILWAY_X, -130), (RAILWAY_X, 390)), {"NAME": "Main line"})])

    x, y = np.meshgrid(np.arange(-40, 760, CELL), np.arange(390, -130, -CELL))
    options = ["COMPRESS=DEFLATE", "PREDICTOR=3"]
    dem = gdal.GetDriverByName("GTiff").Create(
        str(SAMPLE / "dem.tif"), *x.shape[::-1], 1, gdal.GDT_Float32, options
    )
    dem.SetGeoTransform((ORIGIN[0] - 40, CELL, 0, ORIGIN[1] + 390, 0, -CELL))
    dem.SetProjection(f"EPSG:{EPSG}")
    levels = np.round(ground(x + CELL / 2, y - CELL / 2) * 64) / 64
    dem.GetRasterBand(1).WriteRaster(0, 0, *x.shape[::-1], levels.astype("float32").tobytes())


def write_project() -> None:
    project = QgsProject.instance()
    project.setFileName(str(SAMPLE / "town.qgs"))
    QgsSettings().setValue("projects/anonymize_saved_projects", True, QgsSettings.Section.Core)
    metadata = QgsProjectMetadata()
    metadata.setTitle("Sample town")
    project.setMetadata(metadata)
    town = add_town(project, SAMPLE)
    project.viewSettings().setDefaultViewExtent(
        QgsReferencedRectangle(town.extent().buffered(40), town.crs())
    )
    project.write()
    project.clear()
    for leftover in (*SAMPLE.glob("*.qgs~"), *SAMPLE.glob("*.zip"), *SAMPLE.glob("*.aux.xml")):
        leftover.unlink()


def write_model() -> None:
    model = QgsProcessingModelAlgorithm("Design and report", "Rigid Pipe Designer")
    source = QgsProcessingModelChildParameterSource
    inputs = {"pipes": compat.LINES, "manholes": compat.ANY_TABLE, "roads": compat.LINES}
    for column, (title, kind) in enumerate(inputs.items()):
        box = QgsProcessingModelParameter(title)
        box.setPosition(QPointF(150 + 250 * column, 60))
        parameter = QgsProcessingParameterVectorLayer(
            title, title.capitalize(), [kind], optional=title != "pipes"
        )
        model.addModelParameter(parameter, box)
    model.setParameterOrder(list(inputs))
    steps = (
        ("designpipes", "Design pipes", "Designed pipes", source.fromModelParameter("pipes")),
        ("report", "Report", "Report", source.fromChildOutput("designpipes", "OUTPUT")),
    )
    for row, (algorithm, title, result, pipes_from) in enumerate(steps):
        step = QgsProcessingModelChildAlgorithm(f"rigidpipe:{algorithm}")
        step.setChildId(algorithm)
        step.setDescription(title)
        step.setPosition(QPointF(300 + 200 * row, 200 + 140 * row))
        step.addParameterSources("INPUT", [pipes_from])
        step.addParameterSources("NODES", [source.fromModelParameter("manholes")])
        step.addParameterSources("ROADS", [source.fromModelParameter("roads")])
        output = QgsProcessingModelOutput(result, result)
        output.setChildId(algorithm)
        output.setChildOutputName("OUTPUT")
        output.setPosition(QPointF(180 + 500 * row, 290 + 140 * row))
        step.setModelOutputs({result: output})
        model.addChildAlgorithm(step)
    model.updateDestinationParameters()
    model.toFile(str(SAMPLE / "design_and_report.model3"))


if __name__ == "__main__":
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    ogr.UseExceptions()
    profile = tempfile.TemporaryDirectory()
    application = QgsApplication([], False, profile.name)
    application.initQgis()
    plugin = classFactory(None)
    plugin.initProcessing()
    write_layers()
    write_project()
    write_model()
    plugin.unload()
