/* Shortcuts as C. runtime/match/shortcuts.h has the macros that they are written with. */
#ifndef MINLEX_EMIT_SHORTCUT_TEXT_H
#define MINLEX_EMIT_SHORTCUT_TEXT_H

#include "emit/encoding.h"
#include "emit/template.h"

/* The macro YYM_HASH, if there are keywords. */
void write_hash(Text *out, const Vocabulary *vocabulary);

/* Marks the actions that the shortcuts jump to. The last is the default rule's. */
void mark_entered_actions(bool *is_entered, const Lexer *lexer, const Shortcuts *shortcuts);

/* `is_entered` may name more actions than these shortcuts use. */
void write_shortcuts(Template *template, const Lexer *lexer, const Encoding *encoding,
                     const bool *is_entered);

#endif
