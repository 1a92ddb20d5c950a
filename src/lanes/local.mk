libcore_la_SOURCES += \
    src/lanes/lanes.c \
    src/lanes/lanes.h \
    src/lanes/loop.c \
    src/lanes/loop.h \
    src/lanes/loop_tables.c \
    src/lanes/loop_tables.h \
    src/lanes/quotes.c \
    src/lanes/quotes.h
