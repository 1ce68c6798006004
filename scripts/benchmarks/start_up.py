"""Run by QGIS itself once it has started: loads the plugin, and prints both times in seconds."""

import os
import time

import qgis.utils

started = time.time() - float(os.environ["LAUNCHED_AT"])
before = time.perf_counter()
loaded = qgis.utils.loadPlugin("rigidpipe") and qgis.utils.startPlugin("rigidpipe")
os.write(1, f"\n{started} {time.perf_counter() - before}\n".encode())
os._exit(0 if loaded else 1)
