runtime_files = \
    runtime/actions/condition_name.h \
    runtime/actions/error_codes.h \
    runtime/actions/exits.h \
    runtime/actions/hooks.h \
    runtime/actions/parser_types.h \
    runtime/actions/start_state.h \
    runtime/actions/store_location.h \
    runtime/automaton/matcher.c \
    runtime/base/compiler.h \
    runtime/base/vectors.h \
    runtime/flex/accessors.h \
    runtime/flex/advance.h \
    runtime/flex/api.h \
    runtime/flex/buffers.h \
    runtime/flex/class.hh \
    runtime/flex/cursor.h \
    runtime/flex/defaults.h \
    runtime/flex/dialect.h \
    runtime/flex/errors.h \
    runtime/flex/fatal_error.h \
    runtime/flex/features/array.h \
    runtime/flex/features/array_size.h \
    runtime/flex/features/behind.h \
    runtime/flex/features/captures.h \
    runtime/flex/features/debug.h \
    runtime/flex/features/failures.h \
    runtime/flex/features/lines.h \
    runtime/flex/features/locations.h \
    runtime/flex/features/main.h \
    runtime/flex/features/push.h \
    runtime/flex/features/reject.h \
    runtime/flex/features/skip_bom.h \
    runtime/flex/features/stack.h \
    runtime/flex/features/tracker.h \
    runtime/flex/features/tracker_type.h \
    runtime/flex/fields.h \
    runtime/flex/guts.h \
    runtime/flex/header.h \
    runtime/flex/integers.h \
    runtime/flex/lifetime.h \
    runtime/flex/macros.h \
    runtime/flex/memory_buffers.h \
    runtime/flex/own_fields.h \
    runtime/flex/parts.h \
    runtime/flex/pragmas.h \
    runtime/flex/prototypes.h \
    runtime/flex/reading.h \
    runtime/flex/refill.h \
    runtime/flex/room.h \
    runtime/flex/scanner.c \
    runtime/flex/sizes.h \
    runtime/flex/state.h \
    runtime/flex/token.h \
    runtime/flex/types.h \
    runtime/flex/yylex.h \
    runtime/match/ahead.h \
    runtime/match/behind.h \
    runtime/match/bytes.h \
    runtime/match/context.h \
    runtime/match/keywords.h \
    runtime/match/longest.h \
    runtime/match/loops.h \
    runtime/match/memo.h \
    runtime/match/memo_type.h \
    runtime/match/rows.h \
    runtime/match/run.h \
    runtime/match/shortcuts.h \
    runtime/match/taggers.h \
    runtime/match/transition.h \
    runtime/slice/constants.h \
    runtime/slice/cursor.h \
    runtime/slice/dialect.h \
    runtime/slice/each.h \
    runtime/slice/errors.h \
    runtime/slice/header.h \
    runtime/slice/lane_vectors.h \
    runtime/slice/lanes.h \
    runtime/slice/lifetime.h \
    runtime/slice/locations.h \
    runtime/slice/macros.h \
    runtime/slice/many.h \
    runtime/slice/pace.h \
    runtime/slice/pace_type.h \
    runtime/slice/prototypes.h \
    runtime/slice/scanner.c \
    runtime/slice/stack.h \
    runtime/slice/state.h \
    runtime/slice/token.h \
    runtime/slice/types.h \
    runtime/slice/yylex.h \
    runtime/text/byte_order_mark.h \
    runtime/text/capture_type.h \
    runtime/text/captures.h \
    runtime/text/location_type.h \
    runtime/text/positions.h

EXTRA_DIST += $(runtime_files) runtime/spec runtime/README.md runtime/compile_flags.txt src/emit/embed.sh
CLEANFILES += runtime/embedded.c
nodist_libcore_la_SOURCES = runtime/embedded.c

runtime/embedded.c: $(runtime_files) src/emit/embed.sh
	$(AM_V_GEN)$(MKDIR_P) runtime && \
	(cd $(srcdir) && $(SHELL) src/emit/embed.sh $(runtime_files)) >$@.tmp && mv $@.tmp $@
