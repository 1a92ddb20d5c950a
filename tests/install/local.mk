install_tests = \
    tests/install/amalgamation.sh \
    tests/install/bench.sh \
    tests/install/compat.sh \
    tests/install/depfile.sh \
    tests/install/examples.sh \
    tests/install/installed.sh \
    tests/install/projects.sh

TESTS += $(install_tests)
EXTRA_DIST += $(install_tests) tests/install/foreign.sh tests/install/lib.sh tests/install/package.sh
