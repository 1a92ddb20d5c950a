source_scripts = \
    tests/source/checkout.sh \
    tests/source/layers.sh \
    tests/source/runtime.sh

TESTS += $(source_scripts)
EXTRA_DIST += $(source_scripts) tests/source/layers.awk
