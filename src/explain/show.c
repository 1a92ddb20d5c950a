#include "explain/show.h"

#include "base/escape.h"
#include "formats/names.h"

void show_state(Text *out, const Automaton *automaton, StateId state)
{
    escape_terminal(out, automaton->state_names[state]);
}

void show_symbol(Text *out, const Automaton *automaton, Symbol symbol)
{
    write_name(out, automaton->alphabet.names[symbol], "");
}

static void show_list(Text *out, const Automaton *automaton, Group group, char separator)
{
    for (uint32_t i = 0; i < group.count; i++) {
        if (i > 0)
            text_putc(out, separator);
        show_state(out, automaton, group.members[i]);
    }
}

void show_group(Text *out, const Automaton *automaton, Group group)
{
    text_putc(out, '{');
    show_list(out, automaton, group, ',');
    text_putc(out, '}');
}

void show_groups(Text *out, const Automaton *automaton, Groups groups)
{
    for (uint32_t i = 0; i < groups.count; i++) {
        text_puts(out, i ? " " : "");
        show_group(out, automaton, groups.items[i]);
    }
    text_puts(out, groups.count ? "" : "none");
}

void show_states(Text *out, const Automaton *automaton, Group group)
{
    show_list(out, automaton, group, ' ');
    text_puts(out, group.count ? "" : "none");
}
