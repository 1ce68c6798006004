import ast
import re
import subprocess
import sys

import pytest
from layer_support import ROOT


def imported(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield "." * node.level + (node.module or "")


def importers(folder, pattern):
    return [
        path.name
        for path in (ROOT / folder).rglob("*.py")
        if any(re.match(pattern, name) for name in imported(path))
    ]


@pytest.mark.parametrize(
    ("folder", "forbidden"),
    [
        ("calc", r"qgis|PyQt|osgeo|scipy|\.\."),
        ("plugin", r"PyQt|scipy|pandas|rigidpipe"),
        ("plugin/layers", r"\.\.(dock|processing|report|drawings)"),
        ("plugin/drawings", r"\.\.(dock|processing|report|layers)"),
        ("plugin/report", r"\.\.(dock|processing)"),
        ("plugin/processing", r"\.\.dock"),
    ],
)
def test_imports_go_one_way(folder, forbidden):
    assert importers(folder, forbidden) == []


def test_loading_the_plugin_imports_none_of_its_work():
    script = (
        "import sys, qgis.core, qgis.gui\n"
        "before = set(sys.modules)  # QGIS 3.40 imports numpy itself\n"
        "import rigidpipe\n"
        "application = qgis.core.QgsApplication([], False)\n"
        "plugin = rigidpipe.classFactory(None); plugin.initProcessing()\n"
        "print(*set(sys.modules) - before); plugin.unload()"
    )
    modules = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, check=True
    ).stdout.split()
    assert "rigidpipe.plugin.processing.report" in modules
    assert not [
        name for name in modules if re.match(r"numpy|pandas|rigidpipe.plugin.(layers|dock)", name)
    ]


def test_every_link_in_the_manual_leads_somewhere():
    for page in (ROOT / "README.md", *(ROOT / "docs").glob("*.md")):
        for file, anchor in re.findall(
            r"\]\(([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")
        ):
            target = page.parent / file if file else page
            assert target.exists(), (page.name, file)
            if anchor:
                titles = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
                assert anchor in [title.lower().replace(" ", "-") for title in titles], (
                    page.name,
                    anchor,
                )
