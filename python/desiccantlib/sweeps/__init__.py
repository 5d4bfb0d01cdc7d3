"""Runs a plant for many settings and climates. Workers import this package, so it imports nothing itself."""
