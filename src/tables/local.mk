libcore_la_SOURCES += \
    src/tables/chains.c \
    src/tables/chains.h \
    src/tables/characters.c \
    src/tables/characters.h \
    src/tables/comb.c \
    src/tables/comb.h \
    src/tables/compact.c \
    src/tables/fallbacks.c \
    src/tables/fallbacks.h \
    src/tables/layout.c \
    src/tables/layout.h \
    src/tables/loops.c \
    src/tables/loops.h \
    src/tables/sets.c \
    src/tables/sets.h \
    src/tables/tables.c \
    src/tables/tables.h
