libcore_la_SOURCES += \
    src/captures/captures.c \
    src/captures/captures.h \
    src/captures/layout.c \
    src/captures/layout.h \
    src/captures/shorten.c \
    src/captures/shorten.h \
    src/captures/tag_nfa.c \
    src/captures/tag_nfa.h \
    src/captures/tagger.c \
    src/captures/tagger.h \
    src/captures/uses.c \
    src/captures/uses.h
