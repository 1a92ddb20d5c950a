/* The settings that only a slice scanner has. */
#ifndef MINLEX_PLAN_SLICE_SETTINGS_H
#define MINLEX_PLAN_SLICE_SETTINGS_H

#include "lexer/lexer.h"
#include "plan/settings.h"

void add_slice_settings(Arena *arena, Settings *settings, const Lexer *lexer);

#endif
