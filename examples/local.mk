EXTRA_DIST += \
    examples/README.md \
    examples/automake \
    examples/c11 \
    examples/calc \
    examples/captures \
    examples/cmake \
    examples/commands \
    examples/demo.sh \
    examples/highlight \
    examples/json \
    examples/make \
    examples/mapped \
    examples/meson \
    examples/noexit \
    examples/push \
    examples/unicode \
    examples/vendored-cmake \
    examples/vendored-make
