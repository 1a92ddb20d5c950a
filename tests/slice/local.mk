slice_scripts = \
    tests/slice/builds.sh \
    tests/slice/inspect.sh \
    tests/slice/interface.sh \
    tests/slice/random.sh \
    tests/slice/refusals.sh
TESTS += $(slice_scripts)
EXTRA_DIST += \
    $(slice_scripts) \
    tests/slice/everything.l \
    tests/slice/frame.l \
    tests/slice/lib.sh \
    tests/slice/scan.h \
    tests/slice/show.h \
    tests/slice/side.h \
    tests/slice/travel.sh
