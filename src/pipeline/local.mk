libcore_la_SOURCES += \
    src/pipeline/pipeline.c \
    src/pipeline/pipeline.h
