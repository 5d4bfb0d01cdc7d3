"""Numerical work on a compiled model: initialisation, events, integration and steady states."""
