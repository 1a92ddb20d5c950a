EXTRA_DIST += \
    examples/automake \
    examples/cmake \
    examples/make \
    examples/meson
