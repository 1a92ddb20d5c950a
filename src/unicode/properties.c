#include "unicode/properties.h"

#include "base/suggest.h"
#include "unicode/data.h"

#include <string.h>

/* A name may start with an "is" that does not count. */
static bool is_named(Str name, const char *known)
{
    return str_is(name, known) ||
           (str_starts_with(name, "is") && str_is(str_after(name, 2), known));
}

static const UnicodeSet *find_set(const char *prefix, Str name, Suggestion *suggestion)
{
    for (const UnicodeSet *set = unicode_sets; set < unicode_sets + unicode_set_count; set++) {
        if (!str_starts_with(str_of(set->key), prefix) || strchr(set->key + strlen(prefix), '='))
            continue;
        const char *known = set->key + strlen(prefix);
        if (is_named(name, known))
            return set;
        suggest_consider(suggestion, str_of(known));
    }
    return NULL;
}

static bool is_in_list(Str word, const char *list)
{
    return find_word(word, list, ' ', NULL);
}

static const UnicodeSet *find_value(Str name, Str value, bool *negated, Suggestion *suggestion)
{
    suggestion->typed = value;
    for (size_t i = 0; i < unicode_property_name_count; i++)
        if (is_named(name, unicode_property_names[i].name))
            return find_set(unicode_property_names[i].prefix, value, suggestion);

    const bool is_false = is_in_list(value, "n no f false");
    *negated = *negated != is_false;
    suggestion->typed = name;
    return is_false || is_in_list(value, "y yes t true") ? find_set("", name, suggestion) : NULL;
}

Property unicode_property(Arena *arena, Str query)
{
    Str name = loose_name(arena, query);
    Property property = {.negated = str_starts_with(name, "^")};
    name = str_after(name, property.negated);
    Suggestion suggestion = {.typed = name};
    const UnicodeSet *set = NULL;

    const size_t length = strcspn(name.bytes, "=:");
    if (length < name.length) {
        const bool unequal = length > 0 && name.bytes[length - 1] == '!';
        property.negated = property.negated != unequal;
        set = find_value((Str){name.bytes, length - unequal}, str_after(name, length + 1),
                         &property.negated, &suggestion);
    } else {
        static const char *const prefixes[] = {"gc=", "sc=", ""};
        for (size_t i = 0; i < COUNT_OF(prefixes) && !set; i++)
            set = find_set(prefixes[i], name, &suggestion);
        if (!set && str_starts_with(name, "in"))
            set = find_set("blk=", str_after(name, 2), &(Suggestion){.typed = name});
    }

    property.found = set != NULL;
    property.hint = suggestion_text(arena, &suggestion);
    for (uint32_t i = 0; set && i < set->range_count; i++)
        PUSH(arena, property.members, unicode_ranges[set->first_range + i]);
    return property;
}

void unicode_close_over_case(Arena *arena, CharSet *set)
{
    const CaseFolding *const end = unicode_foldings + unicode_folding_count;
    for (const CaseFolding *folding = unicode_foldings; folding < end; folding++)
        if (char_set_has(set, folding->from))
            char_set_add(arena, set, folding->to, folding->to);
    for (const CaseFolding *folding = unicode_foldings; folding < end; folding++)
        if (char_set_has(set, folding->to))
            char_set_add(arena, set, folding->from, folding->from);
}
