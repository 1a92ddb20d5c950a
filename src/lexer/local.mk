libcore_la_SOURCES += \
    src/lexer/behind.c \
    src/lexer/behind.h \
    src/lexer/blame.c \
    src/lexer/blame.h \
    src/lexer/columns.c \
    src/lexer/columns.h \
    src/lexer/contest.c \
    src/lexer/contest.h \
    src/lexer/context.h \
    src/lexer/dispatch.c \
    src/lexer/dispatch.h \
    src/lexer/gather.c \
    src/lexer/gather.h \
    src/lexer/guards.c \
    src/lexer/guards.h \
    src/lexer/lexer.c \
    src/lexer/lexer.h \
    src/lexer/look_ahead.c \
    src/lexer/look_ahead.h \
    src/lexer/rule_nfa.c \
    src/lexer/rule_nfa.h
