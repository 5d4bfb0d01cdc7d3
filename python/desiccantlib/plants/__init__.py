"""Runs plants on weather. Worker processes import this package, so it imports nothing itself."""
