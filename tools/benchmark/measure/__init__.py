"""The measurements behind docs/performance.md. tools/benchmark/run is their command line."""
