"""The panel, its map tool and its drawings."""
