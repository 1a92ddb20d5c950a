libcore_la_SOURCES += \
    src/formats/arrows.c \
    src/formats/arrows.h \
    src/formats/att.h \
    src/formats/att_reader.c \
    src/formats/att_writer.c \
    src/formats/cells.c \
    src/formats/cells.h \
    src/formats/diagram.c \
    src/formats/diagram.h \
    src/formats/dot.c \
    src/formats/dot.h \
    src/formats/format.c \
    src/formats/format.h \
    src/formats/mermaid.h \
    src/formats/mermaid_reader.c \
    src/formats/mermaid_writer.c \
    src/formats/names.c \
    src/formats/names.h \
    src/formats/reading.c \
    src/formats/reading.h \
    src/formats/symbol_table.c \
    src/formats/symbol_table.h \
    src/formats/table.h \
    src/formats/table_layout.c \
    src/formats/table_layout.h \
    src/formats/table_reader.c \
    src/formats/table_writer.c
