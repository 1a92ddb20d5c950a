EXTRA_DIST += \
    examples/README.md \
    examples/automake \
    examples/c11 \
    examples/calc \
    examples/captures \
    examples/cmake \
    examples/demo.sh \
    examples/json \
    examples/make \
    examples/meson \
    examples/noexit \
    examples/push \
    examples/unicode \
    examples/vendored-cmake \
    examples/vendored-make
