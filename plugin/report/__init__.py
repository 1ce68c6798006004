"""Calculation sheets, reviews and schedules."""
