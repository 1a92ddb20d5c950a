libcore_la_SOURCES += \
    src/tables/comb.c \
    src/tables/comb.h \
    src/tables/compact.c \
    src/tables/fallbacks.c \
    src/tables/fallbacks.h \
    src/tables/fast.c \
    src/tables/layout.c \
    src/tables/layout.h \
    src/tables/loops.c \
    src/tables/loops.h \
    src/tables/tables.c \
    src/tables/tables.h
