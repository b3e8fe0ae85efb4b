"""`make mutants`: changes the access rules one slip at a time, and expects a test to fail.

The changes are mutmut's. Its own runner is not used: that skips properties and cached functions,
and collects the tests anew for each mutant, which takes hours here.
"""
