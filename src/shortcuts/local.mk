libcore_la_SOURCES += \
    src/shortcuts/byte_tests.c \
    src/shortcuts/byte_tests.h \
    src/shortcuts/convergence.c \
    src/shortcuts/convergence.h \
    src/shortcuts/entries.c \
    src/shortcuts/entries.h \
    src/shortcuts/estimates.c \
    src/shortcuts/estimates.h \
    src/shortcuts/keywords.c \
    src/shortcuts/keywords.h \
    src/shortcuts/listing.c \
    src/shortcuts/listing.h \
    src/shortcuts/reduction.c \
    src/shortcuts/reduction.h \
    src/shortcuts/selection.c \
    src/shortcuts/selection.h \
    src/shortcuts/shortcuts.c \
    src/shortcuts/shortcuts.h \
    src/shortcuts/transitions.c \
    src/shortcuts/transitions.h \
    src/shortcuts/words.c \
    src/shortcuts/words.h
