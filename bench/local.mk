EXTRA_DIST += \
    bench/class_adapter.cc \
    bench/compare.sh \
    bench/cut_tables.awk \
    bench/driver.c \
    bench/huge_spec.awk \
    bench/inputs.sh \
    bench/lib.sh \
    bench/locations.h \
    bench/records.awk \
    bench/run.sh \
    bench/scaling.sh \
    bench/scanners.sh \
    bench/table.awk \
    bench/to_re2c.awk \
    bench/workloads

include bench/dfa/local.mk
