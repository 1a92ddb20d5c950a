# Finds what each file declares outside its functions, and which names are members of a struct.
# It does not preprocess, so it takes all the branches of an #if.
#
#   declared[file, name]   "private": a static, a type, a tag, an enumerator or a macro
#                          "optional": a macro under an #if, which may be the system's
#                          "incomplete": a struct that another file may complete
#                          "external": a function or a variable that the linker sees

function declare(file, name, kind) {
    if (!((file, name) in declared))
        names[file, ++name_count[file]] = name
    else if (declared[file, name] == "private")
        return
    declared[file, name] = kind
}

# `word` is the text of the file's code without its directives, and at[i] the token of word[i].
function gather_code(file,    t, count) {
    split("", word)
    for (t = first[file]; t <= last[file]; t++) {
        if (t in defines_macro) {
            is_macro[text[t]] = 1
            declare(file, text[t], defines_macro[t] == "always" ? "private" : "optional")
        }
        if (text[t - 1] == "." || text[t - 1] == "->") is_fixed[t] = 1
        if (!(t in in_directive)) {
            word[++count] = text[t]
            at[count] = t
        }
    }
    return count
}

# What the bracket at i opens: "struct", "enum", or itself.
function bracket_kind(i,    keyword) {
    keyword = word[i - 1] ~ /^(struct|union|enum)$/ ? word[i - 1] : word[i - 2]
    if (word[i] != "{" || !is_name(at[i - 1]) || keyword !~ /^(struct|union|enum)$/) return word[i]
    return keyword == "enum" ? "enum" : "struct"
}

# Whether the name at i is the one being declared, where declarations stand `level` brackets deep.
function is_declarator(i, level) {
    if (word[i] in is_macro || word[i] ~ /^(_|alignas$|static_assert$)/) return 0
    if (depth == level)
        return word[i + 1] ~ /^[[=,;:]$/ || (word[i + 1] == "(" && word[i + 2] != "*")
    return depth == level + 1 && opened[depth] == "(*" && word[i + 1] ~ /^[[)]$/
}

function note_member(i) {
    if ((opened[depth] == "struct" && is_declarator(i, depth)) ||
        (depth && opened[depth - 1] == "struct" && is_declarator(i, depth - 1)) ||
        (word[i - 4] == "offsetof" && word[i - 1] == ","))
        is_fixed[at[i]] = 1
}

# The name at i is in the declaration that begins at `start`, and in no body or initializer.
function note_name(file, i, start, storage) {
    if (word[i - 1] ~ /^(struct|union|enum)$/) {
        if (word[i + 1] == "{") declare(file, word[i], "private")
        else if (is_header(file)) declare(file, word[i], "incomplete")
    } else if (opened[depth] == "enum") {
        if (word[i - 1] ~ /^[{,]$/) declare(file, word[i], "private")
    } else if (is_declarator(i, 0)) {
        if (storage == "typedef" && word[i - 1] == word[i] && is_header(file)) return
        declare(file, word[i], storage ~ /^(static|typedef)$/ ? "private" : "external")
        if (declared[file, word[i]] == "external") external_at[at[start]] = word[i]
        is_declaration[at[i]] = 1
    }
}

function find_declarations(file,    count, i, start, storage, in_body, in_initializer) {
    count = gather_code(file)
    depth = 0
    start = 1
    for (i = 1; i <= count; i++) {
        if (is_name(at[i])) {
            note_member(i)
            if (!depth && word[i] ~ /^(static|typedef)$/) storage = word[i]
            else if (!in_body && !in_initializer) note_name(file, i, start, storage)
        } else if (word[i] == "{" && word[i - 1] == "\"C\"") {
            start = i + 1
        } else if (word[i] ~ /^[[({]$/) {
            if (!depth && !in_initializer && bracket_kind(i) == "{") in_body = 1
            opened[++depth] = (word[i] word[i + 1]) == "(*" ? "(*" : bracket_kind(i)
        } else if (word[i] ~ /^[])}]$/ && depth) {
            depth--
        } else if (!depth && word[i] ~ /^[=,]$/) {
            in_initializer = word[i] == "="
        }
        if (!depth && (word[i] == ";" || (word[i] == "}" && in_body))) {
            start = i + 1
            storage = ""
            in_body = in_initializer = 0
        }
    }
    if (depth) fail(file ": its brackets do not balance when all branches of #if are taken")
}
