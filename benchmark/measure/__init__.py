"""The measurements behind docs/performance.md. benchmark/run is their command line."""
