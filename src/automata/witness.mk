libcore_la_SOURCES += \
    src/automata/witness.c \
    src/automata/witness.h \
    src/formats/diagram.c \
    src/formats/diagram.h
