runtime_files = \
    runtime/accessors.h \
    runtime/action_macros.h \
    runtime/backing_up.h \
    runtime/buffers.h \
    runtime/class.h \
    runtime/compact.h \
    runtime/condition_stack.h \
    runtime/cursor.h \
    runtime/debug.h \
    runtime/defaults.h \
    runtime/detours.h \
    runtime/dialect.h \
    runtime/doomed.h \
    runtime/errors.h \
    runtime/fast.h \
    runtime/fields.h \
    runtime/header.c \
    runtime/interface.h \
    runtime/late_interface.h \
    runtime/late_state.h \
    runtime/lifetime.h \
    runtime/lines.h \
    runtime/loops.h \
    runtime/match.h \
    runtime/matcher/matcher.c \
    runtime/memory_buffers.h \
    runtime/push.h \
    runtime/reading.h \
    runtime/refill.h \
    runtime/scanner.c \
    runtime/second_pass.h \
    runtime/state.h \
    runtime/token.h \
    runtime/types.h \
    runtime/vectors.h \
    runtime/yylex.h

EXTRA_DIST += $(runtime_files) src/emit/embed.sh
CLEANFILES += runtime/embedded.c
nodist_libcore_la_SOURCES = runtime/embedded.c

runtime/embedded.c: $(runtime_files) src/emit/embed.sh
	$(AM_V_GEN)$(MKDIR_P) runtime && \
	(cd $(srcdir) && $(SHELL) src/emit/embed.sh $(runtime_files)) >$@.tmp && mv $@.tmp $@
