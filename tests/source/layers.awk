# Holds the #include lines of the files against the table of folders in the first, a Markdown page.
# Prints what is wrong, and exits 1 if anything is.

function complain(message) {
    print message
    status = 1
}

# The row with the longest path that `path` lies in, or 0.
function row_of(path) {
    while (path != "" && !(path in rows))
        sub(/\/?[^\/]*$/, "", path)
    return path == "" ? 0 : rows[path]
}

# A row may use only rows above it, so the table can have no cycle.
function read_row(folders, uses,    words, count, i, used, other) {
    count = split(folders, words, "`")
    names[++row_count] = words[2]
    for (i = 2; i < count; i += 2)
        rows[words[i]] = row_count
    count = split(uses, words, /[ ,]+/)
    for (i = 1; i <= count; i++) {
        if (words[i] == "")
            continue
        used = ("src/" words[i]) in rows ? rows["src/" words[i]] : row_count
        if (used == row_count) {
            complain(FILENAME ":" FNR ": " names[row_count] " lists " words[i] ", which is not above it")
            continue
        }
        listed[row_count, used] = FILENAME ":" FNR
        for (other = 1; other <= used; other++)
            if (other == used || (used, other) in allowed)
                allowed[row_count, other] = 1
    }
}

FNR == NR {
    if (split($0, cells, "|") == 5 && cells[2] ~ /^ `src\//)
        read_row(cells[2], cells[4])
    next
}

FNR == 1 && !(user = row_of(FILENAME)) {
    complain(FILENAME ": its folder is not in the table")
}

user && /^[ \t]*#[ \t]*include[ \t]*["<]/ {
    split($0, parts, /["<>]/)
    used = row_of("src/" parts[2])
    used = used ? used : row_of(parts[2])
    if (parts[2] ~ /\.\.\//)
        complain(FILENAME ":" FNR ": name " parts[2] " by its path from src")
    else if (used && used != user && !((user, used) in allowed))
        complain(FILENAME ":" FNR ": " names[user] " may not use " names[used])
    seen[user, used] = 1
}

END {
    for (pair in listed) {
        split(pair, ends, SUBSEP)
        if (!(pair in seen))
            complain(listed[pair] ": " names[ends[1]] " does not use " names[ends[2]])
    }
    exit status
}
