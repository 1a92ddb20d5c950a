libcore_la_SOURCES += \
    src/inspect/flex_reports.c \
    src/inspect/flex_reports.h \
    src/inspect/stats.c \
    src/inspect/stats.h
