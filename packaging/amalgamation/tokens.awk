# Reads C files into one list of tokens. Token t has text[t], and space[t] before it: blanks and
# comments. A file's tokens run from first[file] to last[file], and trailer[file] follows them.
# is_fixed[t] marks a name that never means what a file has declared.

function fail(message) {
    print "amalgamate: " message | "cat >&2"
    exit 1
}

function exists(path,    line, status) {
    status = (getline line <path)
    close(path)
    return status >= 0
}

# The build folder comes before the source folder, as in Make.
function path_of(file) {
    return exists(file) ? file : exists(srcdir "/" file) ? srcdir "/" file : ""
}

function find_header(name, includer,    folder) {
    folder = includer
    sub(/[^\/]*$/, "", folder)
    if (path_of(folder name) != "") return folder name
    if (path_of("src/" name) != "") return "src/" name
    if (path_of(name) != "") return name
    fail(includer ": cannot find \"" name "\"")
}

function is_name(t) { return text[t] ~ /^[A-Za-z_]/ }
function is_header(file) { return file ~ /\.h$/ }

function token_length(line) {
    if (match(line, /^[A-Za-z0-9_]+/) || match(line, /^(->|\.\.\.)/) ||
        match(line, /^"([^"\\]|\\.)*"/) || match(line, /^'([^'\\]|\\.)*'/))
        return RLENGTH
    return 1
}

function split_line(line, is_directive,    size) {
    for (; line != ""; line = substr(line, size + 1)) {
        if (in_comment) {
            size = index(line, "*/")
            in_comment = !size
            size = size ? size + 1 : length(line)
        } else if (line ~ /^\/\*/) {
            in_comment = 1
            size = 2
        } else if (match(line, /^([ \t\r\f]+|\/\/.*|\\$)/)) {
            size = RLENGTH
        } else {
            size = token_length(line)
            text[++token_count] = substr(line, 1, size)
            space[token_count] = pending
            pending = ""
            if (is_directive) in_directive[token_count] = 1
            continue
        }
        pending = pending substr(line, 1, size)
    }
    pending = pending "\n"
}

# A function may be called `define`, or `string` as a system header is.
function keep_words_of_preprocessor(directive, before,    t) {
    if (directive ~ /^#[a-z]/) is_fixed[before + 2] = 1
    if (directive ~ /^#(include|pragma)/)
        for (t = before + 3; t <= token_count; t++)
            is_fixed[t] = 1
}

# Leaves out #line, which names the builder's folders, and notes our own #include lines.
function read_tokens(file,    path, line, part, directive, is_continued, conditions, before) {
    path = path_of(file)
    if (path == "") fail("cannot read " file)
    first[file] = token_count + 1
    pending = ""
    while ((getline line <path) > 0) {
        if (!is_continued) directive = !in_comment && line ~ /^[ \t]*#/ ? line : ""
        is_continued = line ~ /\\$/
        sub(/^[ \t]*#[ \t]*/, "#", directive)
        if (directive ~ /^#line/) continue
        if (directive ~ /^#include *"/) {
            split(line, part, "\"")
            included[file, ++include_count[file]] = part[2]
            continue
        }
        if (directive ~ /^#include *<windows\.h>/) goes_last[file] = 1
        conditions += (directive ~ /^#if/) - (directive ~ /^#endif/)
        if (directive ~ /^#define/) defines_macro[token_count + 3] = conditions ? "maybe" : "always"
        before = token_count
        split_line(line, directive != "")
        keep_words_of_preprocessor(directive, before)
        if (directive != "") directive = "#"
    }
    close(path)
    last[file] = token_count
    trailer[file] = pending
}

# Reads the file, and lists it in `files` after all that it includes. sees[file, other] says that
# the file is the other, or includes it by some way.
function load(file,    i, j, header) {
    if (file in first) return
    read_tokens(file)
    sees[file, file] = 1
    for (i = 1; i <= include_count[file]; i++) {
        header = find_header(included[file, i], file)
        if (!is_header(header)) fail(file ": only a .h file can be included, not " header)
        load(header)
        for (j = 1; j <= file_count; j++)
            if ((header, files[j]) in sees) sees[file, files[j]] = 1
    }
    files[++file_count] = file
}
