libcore_la_SOURCES += \
    src/automata/byte_classes.c \
    src/automata/byte_classes.h \
    src/automata/dfa.c \
    src/automata/dfa.h \
    src/automata/hopcroft.c \
    src/automata/kernels.c \
    src/automata/kernels.h \
    src/automata/minimize.c \
    src/automata/minimize.h \
    src/automata/moore.c \
    src/automata/nfa.c \
    src/automata/nfa.h \
    src/automata/partition.c \
    src/automata/partition.h \
    src/automata/quotient.c \
    src/automata/quotient.h \
    src/automata/subset.c \
    src/automata/subset.h \
    src/automata/table_filling.c \
    src/automata/thompson.c \
    src/automata/thompson.h
