libcore_la_SOURCES += \
    src/emit/actions.c \
    src/emit/actions.h \
    src/emit/byte_test_text.c \
    src/emit/byte_test_text.h \
    src/emit/captures.c \
    src/emit/captures.h \
    src/emit/emit.c \
    src/emit/emit.h \
    src/emit/flex_names.c \
    src/emit/flex_names.h \
    src/emit/lead_ins.c \
    src/emit/lead_ins.h \
    src/emit/matcher.c \
    src/emit/matcher.h \
    src/emit/output.c \
    src/emit/output.h \
    src/emit/runtime_files.h \
    src/emit/shortcut_text.c \
    src/emit/shortcut_text.h \
    src/emit/table_text.c \
    src/emit/table_text.h \
    src/emit/tagger_text.c \
    src/emit/tagger_text.h \
    src/emit/template.c \
    src/emit/template.h \
    src/emit/unused_macros.c \
    src/emit/unused_macros.h
