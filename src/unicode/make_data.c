/* usage: make_data FOLDER
 * A build tool: prints the arrays of data.h from the Unicode Character Database in the folder. */
#include "base/intern.h"
#include "unicode/data.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_FIELDS = 8, MAX_LINE = 1024 };

/* A property with one of a list of values at each code point. */
typedef struct {
    const char *name, *file;
    enum { VALUE_SECOND, VALUE_THIRD, VALUE_AFTER_NAME } layout;
    const char *otherwise; /* for a file without @missing lines */
} Enumerated;

static const Enumerated enumerated[] = {
    {"age", .file = "DerivedAge.txt"},
    {"bc", .file = "extracted/DerivedBidiClass.txt"},
    {"blk", .file = "Blocks.txt"},
    {"bpt", "BidiBrackets.txt", VALUE_THIRD, "None"},
    {"ccc", .file = "extracted/DerivedCombiningClass.txt"},
    {"dt", .file = "extracted/DerivedDecompositionType.txt"},
    {"ea", .file = "extracted/DerivedEastAsianWidth.txt"},
    {"GCB", .file = "auxiliary/GraphemeBreakProperty.txt"},
    {"hst", .file = "HangulSyllableType.txt"},
    {"InPC", .file = "IndicPositionalCategory.txt"},
    {"InSC", .file = "IndicSyllabicCategory.txt"},
    {"jg", .file = "extracted/DerivedJoiningGroup.txt"},
    {"jt", .file = "extracted/DerivedJoiningType.txt"},
    {"lb", .file = "extracted/DerivedLineBreak.txt"},
    {"NFC_QC", "DerivedNormalizationProps.txt", .layout = VALUE_AFTER_NAME},
    {"NFD_QC", "DerivedNormalizationProps.txt", .layout = VALUE_AFTER_NAME},
    {"NFKC_QC", "DerivedNormalizationProps.txt", .layout = VALUE_AFTER_NAME},
    {"NFKD_QC", "DerivedNormalizationProps.txt", .layout = VALUE_AFTER_NAME},
    {"nt", .file = "extracted/DerivedNumericType.txt"},
    {"SB", .file = "auxiliary/SentenceBreakProperty.txt"},
    {"vo", .file = "VerticalOrientation.txt"},
    {"WB", .file = "auxiliary/WordBreakProperty.txt"},
};

typedef struct {
    Arena *arena;
    const char *folder;
    const char *version;
    Interner keys;
    ARRAY(CharSet *) sets; /* by key; aliases share theirs */
    ARRAY(CaseFolding) foldings;
    Text property_names;
    const Enumerated *reading; /* or NULL */
    CharSet **value_of;        /* by code point, for that one */
} Database;

typedef struct {
    Str fields[MAX_FIELDS];
    size_t count;
    Str comment;
} Record;

static Str key_of(Database *database, const char *prefix, Str name)
{
    return str_of(format(database->arena, "%s%s", prefix, loose_name(database->arena, name).bytes));
}

/* Gives a new key the set, or an empty one if that is NULL. Returns the key's set. */
static CharSet *name_set(Database *database, const char *prefix, Str name, CharSet *set)
{
    const uint32_t id = intern(&database->keys, key_of(database, prefix, name));
    if (id == database->sets.count)
        PUSH(database->arena, database->sets, set ? set : NEW(database->arena, CharSet));
    return database->sets.items[id];
}

static CharSet *set_named(Database *database, const char *prefix, Str name)
{
    return name_set(database, prefix, name, NULL);
}

static Str take_until(Str *text, char separator)
{
    const char *found = memchr(text->bytes, separator, text->length);
    const Str taken = found ? str_between(text->bytes, found) : *text;
    *text = str_after(*text, taken.length + (found != NULL));
    return str_trim(taken);
}

static void read_file(Database *database, const char *name, void (*use)(Database *, const Record *))
{
    const char *path = format(database->arena, "%s/%s", database->folder, name);
    FILE *file = fopen(path, "r");
    if (!file) {
        fprintf(stderr, "cannot read %s: %s\n", path, strerror(errno));
        exit(EXIT_FAILURE);
    }
    for (char line[MAX_LINE]; fgets(line, sizeof line, file);) {
        static const char missing[] = "# @missing:"; /* gives a default, ahead of the data */
        const bool is_default = database->reading && str_starts_with(str_of(line), missing);
        Record record = {.comment = str_of(line + (is_default ? strlen(missing) : 0))};
        Str data = take_until(&record.comment, '#');
        for (bool more = data.length > 0; more && record.count < MAX_FIELDS;) {
            more = memchr(data.bytes, ';', data.length) != NULL;
            record.fields[record.count++] = take_until(&data, ';');
        }
        if (record.count)
            use(database, &record);
        else if (str_starts_with(record.comment, " Scripts-"))
            database->version =
                format(database->arena, "%.*s", (int) (strrchr(line, '.') - strchr(line, '-') - 1),
                       strchr(line, '-') + 1);
    }
    fclose(file);
}

static CharRange range_of(Str field)
{
    char *end = NULL;
    const CodePoint first = (CodePoint) strtoul(field.bytes, &end, 16);
    return (CharRange){first, *end == '.' ? (CodePoint) strtoul(end + 2, NULL, 16) : first};
}

static void add_range(Database *database, CharSet *set, Str field)
{
    const CharRange range = range_of(field);
    char_set_add(database->arena, set, range.first, range.last);
}

static bool has_values(Str property)
{
    for (size_t i = 0; i < COUNT_OF(enumerated); i++)
        if (str_is(property, enumerated[i].name))
            return true;
    return find_word(property, "gc sc scx", ' ', NULL);
}

static const char *prefix_of(Database *database, Str property)
{
    return format(database->arena, "%s=", loose_name(database->arena, property).bytes);
}

static void name_value(Database *database, const char *prefix, const Record *record)
{
    for (size_t i = 1; i < record->count; i++)
        name_set(database, prefix, record->fields[i],
                 set_named(database, prefix, record->fields[1]));
}

static void use_value_alias(Database *database, const Record *record)
{
    if (has_values(record->fields[0]))
        name_value(database, prefix_of(database, record->fields[0]), record);
    if (str_is(record->fields[0], "sc"))
        name_value(database, "scx=", record);
}

static void set_value(Database *database, CharRange range, Str value)
{
    CharSet *set = set_named(database, prefix_of(database, str_of(database->reading->name)), value);
    for (CodePoint c = range.first; c <= range.last; c++)
        database->value_of[c] = set;
}

static void use_value(Database *database, const Record *record)
{
    const Enumerated *property = database->reading;
    if (property->layout != VALUE_AFTER_NAME || str_is(record->fields[1], property->name))
        set_value(database, range_of(record->fields[0]),
                  record->fields[property->layout == VALUE_SECOND ? 1 : 2]);
}

static void read_enumerated(Database *database, const Enumerated *property)
{
    CharSet *const *value_of = database->value_of;
    database->reading = property;
    if (property->otherwise)
        set_value(database, (CharRange){0, LAST_CODE_POINT}, str_of(property->otherwise));
    read_file(database, property->file, use_value);
    database->reading = NULL;
    for (CodePoint first = 0, last = 0; first <= LAST_CODE_POINT; first = ++last) {
        while (last < LAST_CODE_POINT && value_of[last + 1] == value_of[first])
            last++;
        char_set_add(database->arena, value_of[first], first, last);
    }
}

#define SO_FAR str_of("!sofar")

/* In a pattern an age takes in the earlier ones. The aliases list them in order. */
static void use_age(Database *database, const Record *record)
{
    if (!str_is(record->fields[0], "age") || str_is(record->fields[1], "NA"))
        return;
    CharSet *age = set_named(database, "age=", record->fields[1]);
    char_set_add_all(database->arena, age, set_named(database, "", SO_FAR));
    *set_named(database, "", SO_FAR) = *age;
}

/* The comment on a group of categories lists its members, as "Ll | Lt | Lu". */
static void use_category_group(Database *database, const Record *record)
{
    for (Str members = str_trim(record->comment);
         str_is(record->fields[0], "gc") && members.length;)
        char_set_add_all(database->arena, set_named(database, "gc=", record->fields[1]),
                         set_named(database, "gc=", take_until(&members, '|')));
}

static void use_property_alias(Database *database, const Record *record)
{
    const uint32_t id = intern_find(&database->keys, key_of(database, "", record->fields[1]));
    for (size_t i = 0; id != NOT_INTERNED && i < record->count; i++)
        name_set(database, "", record->fields[i], database->sets.items[id]);
    for (size_t i = 0; has_values(record->fields[0]) && i < record->count; i++)
        text_printf(&database->property_names, "{\"%s\", \"%s\"},\n",
                    loose_name(database->arena, record->fields[i]).bytes,
                    prefix_of(database, record->fields[0]));
}

static void use_exclusion(Database *database, const Record *record)
{
    add_range(database, set_named(database, "", str_of("Composition_Exclusion")),
              record->fields[0]);
}

static void use_binary(Database *database, const Record *record)
{
    if (record->count == 2)
        add_range(database, set_named(database, "", record->fields[1]), record->fields[0]);
}

static void use_category(Database *database, const Record *record)
{
    add_range(database, set_named(database, "gc=", record->fields[1]), record->fields[0]);
}

#define EXTENDED str_of("!extended") /* the code points that ScriptExtensions.txt lists */
#define SCRIPTED str_of("!scripted")

static void use_script_extension(Database *database, const Record *record)
{
    add_range(database, set_named(database, "", EXTENDED), record->fields[0]);
    for (Str scripts = record->fields[1]; scripts.length;)
        add_range(database, set_named(database, "scx=", take_until(&scripts, ' ')),
                  record->fields[0]);
}

static void use_script(Database *database, const Record *record)
{
    CharSet range = {0};
    add_range(database, &range, record->fields[0]);
    const CharSet plain =
        char_set_difference(database->arena, &range, set_named(database, "", EXTENDED));
    char_set_add_all(database->arena, set_named(database, "", SCRIPTED), &range);
    char_set_add_all(database->arena, set_named(database, "sc=", record->fields[1]), &range);
    char_set_add_all(database->arena, set_named(database, "scx=", record->fields[1]), &plain);
}

/* Simple case folding is the common and the simple mappings. */
static void use_folding(Database *database, const Record *record)
{
    if (str_is(record->fields[1], "C") || str_is(record->fields[1], "S"))
        PUSH(database->arena, database->foldings,
             (CaseFolding){(CodePoint) strtoul(record->fields[0].bytes, NULL, 16),
                           (CodePoint) strtoul(record->fields[2].bytes, NULL, 16)});
}

static void add_derived_sets(Database *database)
{
    Arena *arena = database->arena;
    const CharSet unscripted =
        char_set_complement(arena, set_named(database, "", SCRIPTED), LAST_CODE_POINT);
    const CharSet assigned =
        char_set_complement(arena, set_named(database, "gc=", str_of("Cn")), LAST_CODE_POINT);
    *set_named(database, "sc=", str_of("Unknown")) =
        *set_named(database, "scx=", str_of("Unknown")) = unscripted;
    *set_named(database, "", str_of("Assigned")) = assigned;
    char_set_add(arena, set_named(database, "", str_of("Any")), 0, LAST_CODE_POINT);
    char_set_add(arena, set_named(database, "", str_of("ASCII")), 0, 0x7F);
    name_set(database, "gc=", str_of("L&"), set_named(database, "gc=", str_of("LC")));
}

/* The classes of UTS #18's annex C that no property has as an alias. Each is the sets after a plus,
 * less those after a minus. */
static void add_compatibility_sets(Database *database)
{
    static const char *const recipes[][2] = {
        {"alnum", "+alpha +gc=nd"},        {"xdigit", "+gc=nd +hex"},
        {"blank", "+gc=zs +!tab"},         {"graph", "+assigned -space -gc=cc -gc=cs"},
        {"print", "+graph +blank -gc=cc"}, {"word", "+alpha +gc=m +gc=nd +gc=pc +joinc"},
    };
    char_set_add(database->arena, set_named(database, "", str_of("!tab")), '\t', '\t');
    for (size_t i = 0; i < COUNT_OF(recipes); i++) {
        CharSet *set = set_named(database, "", str_of(recipes[i][0]));
        for (Str steps = str_of(recipes[i][1]); steps.length;) {
            const Str step = take_until(&steps, ' ');
            const CharSet *operand = set_named(database, "", str_after(step, 1));
            if (step.bytes[0] == '+')
                char_set_add_all(database->arena, set, operand);
            else
                *set = char_set_difference(database->arena, set, operand);
        }
    }
}

static void print_sets(Database *database)
{
    Interner distinct = {.arena = database->arena};
    uint32_t *first_range = u32_filled(database->arena, database->sets.count, UINT32_MAX);
    Text sets = {.arena = database->arena};
    uint32_t range_count = 0;

    puts("const CharRange unicode_ranges[] = {");
    for (size_t i = 0; i < database->sets.count; i++) {
        const CharSet *set = database->sets.items[i];
        if (str_starts_with(database->keys.keys.items[i], "!"))
            continue;
        const uint32_t id =
            intern(&distinct, bytes_of(set->items, set->count * sizeof *set->items));
        if (first_range[id] == UINT32_MAX) {
            first_range[id] = range_count;
            for (size_t r = 0; r < set->count; r++, range_count++)
                printf("{0x%X,0x%X},\n", (unsigned) set->items[r].first,
                       (unsigned) set->items[r].last);
        }
        text_printf(&sets, "{\"%s\", %u, %zu},\n", database->keys.keys.items[i].bytes,
                    (unsigned) first_range[id], set->count);
    }
    printf("};\nconst UnicodeSet unicode_sets[] = {\n%s};\n", text_str(&sets).bytes);
    puts("const size_t unicode_set_count = COUNT_OF(unicode_sets);");
}

int main(int argc, char **argv)
{
    static const char *const binary_files[] = {
        "PropList.txt", "DerivedCoreProperties.txt", "emoji/emoji-data.txt",
        "extracted/DerivedBinaryProperties.txt", "DerivedNormalizationProps.txt"};
    Arena *arena = arena_new_root();
    if (argc != 2 || !arena)
        return EXIT_FAILURE;
    Database database = {.arena = arena, .folder = argv[1], .version = "", .keys.arena = arena};
    database.property_names.arena = arena;
    database.value_of = NEW_ARRAY(arena, CharSet *, LAST_CODE_POINT + 1);

    read_file(&database, "PropertyValueAliases.txt", use_value_alias);
    read_file(&database, "extracted/DerivedGeneralCategory.txt", use_category);
    read_file(&database, "PropertyValueAliases.txt", use_category_group);
    read_file(&database, "ScriptExtensions.txt", use_script_extension);
    read_file(&database, "Scripts.txt", use_script);
    for (size_t i = 0; i < COUNT_OF(binary_files); i++)
        read_file(&database, binary_files[i], use_binary);
    read_file(&database, "CompositionExclusions.txt", use_exclusion);
    for (size_t i = 0; i < COUNT_OF(enumerated); i++)
        read_enumerated(&database, &enumerated[i]);
    read_file(&database, "PropertyValueAliases.txt", use_age);
    read_file(&database, "PropertyAliases.txt", use_property_alias);
    read_file(&database, "CaseFolding.txt", use_folding);
    add_derived_sets(&database);
    add_compatibility_sets(&database);

    printf("/* Generated by make_data.c from the Unicode Character Database, which is copyright\n"
           " * Unicode, Inc. and used under the Unicode License. */\n"
           "#include \"unicode/data.h\"\nconst char unicode_version[] = \"%s\";\n",
           database.version);
    print_sets(&database);
    printf("const PropertyName unicode_property_names[] = {\n%s};\n"
           "const size_t unicode_property_name_count = COUNT_OF(unicode_property_names);\n",
           database.property_names.bytes);
    puts("const CaseFolding unicode_foldings[] = {");
    for (size_t i = 0; i < database.foldings.count; i++)
        printf("{0x%X,0x%X},\n", (unsigned) database.foldings.items[i].from,
               (unsigned) database.foldings.items[i].to);
    puts("};\nconst size_t unicode_folding_count = COUNT_OF(unicode_foldings);");
    arena_free(arena);
    return fclose(stdout) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
