libcore_la_SOURCES += \
    src/regex/byte_set.h \
    src/regex/char_set.c \
    src/regex/char_set.h \
    src/regex/class_text.c \
    src/regex/class_text.h \
    src/regex/machine.c \
    src/regex/machine.h \
    src/regex/regex.c \
    src/regex/regex.h \
    src/regex/utf8_regex.c \
    src/regex/utf8_regex.h
