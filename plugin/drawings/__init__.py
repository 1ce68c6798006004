"""Pictures drawn once with Qt, for the dock and the reports alike."""
