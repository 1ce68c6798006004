"""From a layer to columns, and from columns back to a layer."""
