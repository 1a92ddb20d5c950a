libcore_la_SOURCES += \
    src/emit/actions.c \
    src/emit/actions.h \
    src/emit/emit.c \
    src/emit/emit.h \
    src/emit/encoding.c \
    src/emit/encoding.h \
    src/emit/features.c \
    src/emit/features.h \
    src/emit/flex_names.c \
    src/emit/flex_names.h \
    src/emit/matcher.c \
    src/emit/matcher.h \
    src/emit/output.c \
    src/emit/output.h \
    src/emit/runtime_files.h \
    src/emit/scanner_tables.c \
    src/emit/scanner_tables.h \
    src/emit/shortcut_text.c \
    src/emit/shortcut_text.h \
    src/emit/table_text.c \
    src/emit/table_text.h \
    src/emit/template.c \
    src/emit/template.h \
    src/emit/test_text.c \
    src/emit/test_text.h
