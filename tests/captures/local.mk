check_PROGRAMS += tests/captures/backtracker

captures_scripts = tests/captures/errors.sh tests/captures/inspect.sh tests/captures/random.sh \
    tests/captures/scanners.sh
TESTS += $(captures_scripts)
EXTRA_DIST += $(captures_scripts) tests/captures/frame.l tests/captures/sample.l
