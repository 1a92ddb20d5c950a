libcore_la_SOURCES += \
    src/spec/alternatives.c \
    src/spec/assertions.c \
    src/spec/classes.c \
    src/spec/declarations.c \
    src/spec/includes.c \
    src/spec/operators.c \
    src/spec/option_table.c \
    src/spec/options.c \
    src/spec/options.h \
    src/spec/patterns.c \
    src/spec/reader.c \
    src/spec/reader.h \
    src/spec/rules.c \
    src/spec/scan.h \
    src/spec/scan_code.c \
    src/spec/scan_pattern.c \
    src/spec/spec.c \
    src/spec/spec.h \
    src/spec/variants.c \
    src/spec/warnings.c \
    src/spec/warnings.h
