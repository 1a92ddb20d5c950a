libcore_la_SOURCES += \
    src/base/arena.c \
    src/base/arena.h \
    src/base/array.c \
    src/base/array.h \
    src/base/diagnostics.c \
    src/base/diagnostics.h \
    src/base/escape.c \
    src/base/escape.h \
    src/base/intern.c \
    src/base/intern.h \
    src/base/limits.h \
    src/base/progress.h \
    src/base/source.c \
    src/base/source.h \
    src/base/suggest.c \
    src/base/suggest.h \
    src/base/text.c \
    src/base/text.h \
    src/base/utf8.c \
    src/base/utf8.h
