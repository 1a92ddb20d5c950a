libcore_la_SOURCES += \
    src/explain/exercise.c \
    src/explain/exercise.h \
    src/explain/figures.c \
    src/explain/figures.h \
    src/explain/merger.c \
    src/explain/merger.h \
    src/explain/minimization.c \
    src/explain/minimization.h \
    src/explain/run.c \
    src/explain/run.h \
    src/explain/show.c \
    src/explain/show.h \
    src/explain/two_states.c \
    src/explain/two_states.h \
    src/explain/working.h \
    src/explain/working_hopcroft.c \
    src/explain/working_moore.c \
    src/explain/working_table.c
