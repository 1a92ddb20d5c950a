EXTRA_DIST += \
    bench/compare.sh \
    bench/cut_tables.awk \
    bench/driver.c \
    bench/generation.sh \
    bench/inputs.sh \
    bench/lib.sh \
    bench/run.sh \
    bench/scanners.sh \
    bench/table.awk \
    bench/to_re2c.awk \
    bench/workloads

include bench/dfa/local.mk
