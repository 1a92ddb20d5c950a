# Joins C files into one, as a linker would join their objects: it takes the files that the exported
# names need, and keeps each file's own names apart. `helper` in text.c becomes `helper__text`.
# Names in headers change only when two headers have the same.
#
# The arguments are the files. The variables:
#   srcdir     where to look for a file that is not in the current folder
#   version    PACKAGE_VERSION
#   product    "minlex", which exports main; or "libminlex", in which all but minlex_* is static

function is_exported(name) {
    return product == "minlex" ? name == "main" : name ~ /^minlex_/
}

# A file needs its headers, and the sources that define what it names.
function take(file,    i, t, count, definer) {
    if (file in is_taken) return
    is_taken[file] = 1
    for (i = 1; i <= file_count; i++)
        if ((file, files[i]) in sees) take(files[i])
    for (t = first[file]; t <= last[file]; t++)
        if (text[t] in definers && !(t in is_declaration) && !(t in is_fixed) &&
            !is_own(file, text[t]))
            for (count = split(definers[text[t]], definer, " "); count; count--)
                take(definer[count])
}

function is_own(file, name) {
    return (file, name) in declared && declared[file, name] == "private"
}

function take_what_is_needed(    i, j, file, name, is_root) {
    for (i = 1; i <= file_count; i++)
        for (j = 1; j <= name_count[file = files[i]]; j++) {
            name = names[file, j]
            if (declared[file, name] != "external") continue
            is_claimed[name] = 1
            if (is_header(file)) is_shared[name] = 1
            else definers[name] = definers[name] " " file
            if (is_exported(name)) is_root[file] = 1
        }
    for (file in is_root)
        take(file)
}

function is_from_a_header(file, name,    i) {
    for (i = 1; files[i] != file; i++)
        if ((file, files[i]) in sees && (files[i], name) in declared) return 1
    return 0
}

function suffix_of(file,    stem) {
    stem = file
    gsub(/^.*\/|\.[ch]$/, "", stem)
    gsub(/[^A-Za-z0-9]/, "_", stem)
    return "__" stem (stem_count[stem]++ ? stem_count[stem] : "")
}

function choose_names(file,    suffix, i, j, name, kind) {
    for (j = 1; j <= name_count[file]; j++) {
        name = names[file, j]
        kind = declared[file, name]
        if (kind ~ /external|incomplete/ || name ~ /^_/ || is_from_a_header(file, name)) continue
        if (!(name in is_claimed) && (is_header(file) || kind == "optional")) {
            is_claimed[name] = 1
            continue
        }
        if (suffix == "") suffix = suffix_of(file)
        for (i = 1; i <= file_count; i++)
            if ((files[i], file) in sees) renamed[files[i], name] = name suffix
    }
}

function must_be_static(t) {
    return product != "minlex" && t in external_at && external_at[t] in is_shared &&
           !is_exported(external_at[t])
}

function print_file(file,    t, spelling) {
    printf "\n/* ======== %s ======== */\n\n", file
    for (t = first[file]; t <= last[file]; t++) {
        spelling = text[t]
        if ((file, spelling) in renamed && !(t in is_fixed)) spelling = renamed[file, spelling]
        if (must_be_static(t)) spelling = "INTERNAL" (spelling == "extern" ? "" : " " spelling)
        printf "%s%s", space[t], spelling
    }
    printf "%s", trailer[file]
}

function print_preamble() {
    print "/* " product " " version " in one file, generated from its sources: edit those instead."
    if (product == "minlex") print " * Build it with: cc minlex-amalgamation.c -o minlex"
    print " */"
    print "#ifndef _XOPEN_SOURCE\n#define _XOPEN_SOURCE 700\n#endif"
    print "#undef PACKAGE_VERSION\n#define PACKAGE_VERSION \"" version "\""
    print "#ifdef __GNUC__\n#pragma GCC diagnostic ignored \"-Wunused-function\"\n#endif"
    if (product == "minlex") return
    print "#ifdef __GNUC__\n#define INTERNAL __extension__ __attribute__((unused)) static"
    print "#else\n#define INTERNAL static\n#endif"
}

BEGIN {
    for (n = 1; n < ARGC; n++)
        if (!is_header(ARGV[n])) load(ARGV[n])
    for (n = 1; n <= file_count; n++)
        find_declarations(files[n])
    take_what_is_needed()
    for (n = 1; n <= file_count; n++)
        if (files[n] in is_taken) choose_names(files[n])

    print_preamble()
    # The macros of windows.h would take many of our names.
    for (late = 0; late <= 1; late++)
        for (n = 1; n <= file_count; n++)
            if (files[n] in is_taken && (files[n] in goes_last) == late) print_file(files[n])
    exit
}
