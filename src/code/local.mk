libcore_la_SOURCES += \
    src/code/action_keys.c \
    src/code/action_keys.h \
    src/code/c_grammar.c \
    src/code/c_grammar.h \
    src/code/c_tokens.c \
    src/code/c_tokens.h \
    src/code/capture_calls.c \
    src/code/capture_calls.h \
    src/code/declarations.c \
    src/code/declarations.h \
    src/code/effects.c \
    src/code/effects.h \
    src/code/eof_flow.c \
    src/code/eof_flow.h \
    src/code/eof_tests.c \
    src/code/eof_tests.h \
    src/code/internals.c \
    src/code/internals.h \
    src/code/passages.c \
    src/code/passages.h \
    src/code/shapes.c \
    src/code/shapes.h \
    src/code/traits.c \
    src/code/traits.h \
    src/code/usage.c \
    src/code/usage.h \
    src/code/user_code.h
