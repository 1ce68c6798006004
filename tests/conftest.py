import gc
import sys
import traceback

import pytest
from qgis.core import QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QLocale

import rigidpipe


@pytest.fixture(autouse=True, scope="session")
def _session(qgis_app):
    QLocale.setDefault(QLocale("en_US"))
    yield
    gc.collect()  # a layer that outlives QGIS crashes the interpreter's exit


@pytest.fixture
def project(qgis_app):
    yield QgsProject.instance()
    for layer in QgsProject.instance().mapLayers().values():
        if getattr(layer, "isEditable", bool)():
            layer.rollBack()
    QgsProject.instance().clear()


def _loaded(iface):
    plugin = rigidpipe.classFactory(iface)
    plugin.initProcessing()
    yield plugin
    plugin.unload()


@pytest.fixture
def headless(qgis_processing, project):
    """The plugin as `qgis_process` loads it."""
    yield from _loaded(None)


@pytest.fixture
def desktop(qgis_processing, project, qgis_iface):
    yield from _loaded(qgis_iface)


@pytest.fixture
def town(tmp_path):
    """The parameters that name a copy of the sample town."""
    from layer_support import copy_town

    return copy_town(tmp_path)


@pytest.fixture
def desk(qgis_processing, project):
    """QGIS's window with the plugin loaded. A bug that the dock catches fails the test."""
    from dock_support import Desk, settle

    desk = Desk()
    yield desk
    messages = desk.messages()
    desk.plugin.unload()
    settle()
    sip.delete(desk.window)
    assert "bug" not in messages


@pytest.fixture(autouse=True)
def _errors_in_slots_fail_the_test(monkeypatch):
    errors = []
    monkeypatch.setattr(
        sys, "excepthook", lambda *error: errors.append(traceback.format_exception(*error))
    )
    yield
    assert not errors, "".join(errors[0])


@pytest.fixture
def french(qgis_app):
    from rigidpipe.plugin.i18n import install_translator

    translator = install_translator("fr_CA")
    QLocale.setDefault(QLocale("fr_CA"))
    yield
    QLocale.setDefault(QLocale("en_US"))
    qgis_app.removeTranslator(translator)
