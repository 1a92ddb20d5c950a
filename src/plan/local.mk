libcore_la_SOURCES += \
    src/plan/encoding.c \
    src/plan/encoding.h \
    src/plan/exits.c \
    src/plan/exits.h \
    src/plan/look_around.c \
    src/plan/look_around.h \
    src/plan/matcher.c \
    src/plan/matcher.h \
    src/plan/names.c \
    src/plan/names.h \
    src/plan/plan.c \
    src/plan/plan.h \
    src/plan/scanner_tables.c \
    src/plan/scanner_tables.h \
    src/plan/settings.c \
    src/plan/settings.h \
    src/plan/slice_settings.c \
    src/plan/slice_settings.h
