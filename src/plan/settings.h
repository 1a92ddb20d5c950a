/* What the runtime is told about a scanner. runtime/spec/settings.h says what each name means. */
#ifndef MINLEX_PLAN_SETTINGS_H
#define MINLEX_PLAN_SETTINGS_H

#include "base/array.h"

typedef struct Plan Plan;

typedef struct {
    const char *name;
    const char *value; /* C text; "0" or "1" for a switch */
} Setting;

typedef ARRAY(Setting) Settings;

/* `name` lacks its MINLEX_. */
void add_switch(Arena *arena, Settings *settings, const char *name, bool is_on);

/* All else in the plan is finished. */
Settings choose_settings(Arena *arena, const Plan *plan);

#endif
