runtime_files = \
    runtime/dialect.h \
    runtime/features.h \
    runtime/features/array.h \
    runtime/features/array_size.h \
    runtime/features/bison.h \
    runtime/features/c_linkage.h \
    runtime/features/captures.h \
    runtime/features/condition_stack.h \
    runtime/features/context.h \
    runtime/features/debug.h \
    runtime/features/doomed.h \
    runtime/features/exit.h \
    runtime/features/line_starts.h \
    runtime/features/lines.h \
    runtime/features/locations.h \
    runtime/features/main.h \
    runtime/features/max_token.h \
    runtime/features/noexit.h \
    runtime/features/option_macros.h \
    runtime/features/own_buffers.h \
    runtime/features/parser_types.h \
    runtime/features/pointer.h \
    runtime/features/push.h \
    runtime/features/push_string.h \
    runtime/features/reject.h \
    runtime/features/skip_bom.h \
    runtime/features/stdinit.h \
    runtime/features/stream.h \
    runtime/features/yywrap.h \
    runtime/header.c \
    runtime/input/buffers.h \
    runtime/input/cursor.h \
    runtime/input/memory_buffers.h \
    runtime/input/reading.h \
    runtime/input/rearm.h \
    runtime/input/refill.h \
    runtime/input/room.h \
    runtime/interface/accessors.h \
    runtime/interface/class.h \
    runtime/interface/compiler.h \
    runtime/interface/defaults.h \
    runtime/interface/failure.h \
    runtime/interface/fields.h \
    runtime/interface/globals.h \
    runtime/interface/guts.h \
    runtime/interface/integers.h \
    runtime/interface/leftovers.h \
    runtime/interface/lifetime.h \
    runtime/interface/macros.h \
    runtime/interface/own_fields.h \
    runtime/interface/prototypes.h \
    runtime/interface/sizes.h \
    runtime/interface/state.h \
    runtime/interface/types.h \
    runtime/match/advance.h \
    runtime/match/backing_up.h \
    runtime/match/characters.h \
    runtime/match/compact.h \
    runtime/match/first_call.h \
    runtime/match/hooks.h \
    runtime/match/keywords.h \
    runtime/match/loops.h \
    runtime/match/rows.h \
    runtime/match/shortcuts.h \
    runtime/match/skip.h \
    runtime/match/token.h \
    runtime/match/trace.h \
    runtime/match/vectors.h \
    runtime/match/yylex.h \
    runtime/matcher/matcher.c \
    runtime/scanner.c \
    runtime/text/location_type.h \
    runtime/text/positions.h \
    runtime/text/tracker.h

EXTRA_DIST += $(runtime_files) src/emit/embed.sh
CLEANFILES += runtime/embedded.c
nodist_libcore_la_SOURCES = runtime/embedded.c

runtime/embedded.c: $(runtime_files) src/emit/embed.sh
	$(AM_V_GEN)$(MKDIR_P) runtime && \
	(cd $(srcdir) && $(SHELL) src/emit/embed.sh $(runtime_files)) >$@.tmp && mv $@.tmp $@
