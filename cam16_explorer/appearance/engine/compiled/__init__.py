"""The one kernel, recorded as it runs and compiled into a single loop, for large arrays.

NumPy makes a pass over memory for each operation, and without AVX-512 it takes logarithms one at a
time. No equation of a model stands here: see docs/architecture.md.
"""
