# Runs huge.scm with frequent collection.
RITT_GC_STRESS=1 exec "$RITT" -I . tests/builtins/poly/huge.scm
