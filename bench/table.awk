# Prints measurements, given as lines of ROW COLUMN VALUE, as a table of the best of each cell.
#
#   title         the heading
#   best          min or max
#   column_list   the columns, parted by blanks
#   ratio_list    further columns, parted by semicolons. A/B,C is column A over the greater of B and
#                 C. Each gets its geometric mean and its range.

function ratio(row, formula,    sides, peers, i, greatest) {
    split(formula, sides, "/")
    for (i = split(sides[2], peers, ","); i > 0; i--)
        if (cell[row, peers[i]] > greatest) greatest = cell[row, peers[i]]
    return greatest > 0 && cell[row, sides[1]] > 0 ? cell[row, sides[1]] / greatest : 0
}

function put(heading, text) {
    printf "  %" (length(heading) < 8 ? 8 : length(heading)) "s", text
}

function figure(value, format) {
    return value > 0 ? sprintf(format, value) : "-"
}

function start_line(name) {
    printf "\n%-" name_width "s", name
}

function summary(name, values,    i) {
    start_line(name)
    for (i = 1; i <= column_count; i++) put(columns[i], "")
    for (i = 1; i <= ratio_count; i++) put(ratios[i], figure(values[i], "%.2f"))
}

BEGIN { name_width = length("geometric mean") }

!($1 in seen) {
    seen[$1] = 1
    rows[++row_count] = $1
    if (length($1) > name_width) name_width = length($1)
}

!(($1, $2) in cell) || (best == "min" ? $3 < cell[$1, $2] : $3 > cell[$1, $2]) { cell[$1, $2] = $3 + 0 }

END {
    if (!row_count) exit
    column_count = split(column_list, columns, " ")
    ratio_count = split(ratio_list, ratios, ";")
    printf "\n%s", title
    start_line("")
    for (i = 1; i <= column_count; i++) put(columns[i], columns[i])
    for (i = 1; i <= ratio_count; i++) put(ratios[i], ratios[i])

    for (r = 1; r <= row_count; r++) {
        start_line(rows[r])
        for (i = 1; i <= column_count; i++) {
            value = cell[rows[r], columns[i]]
            put(columns[i], figure(value, value < 100 && value != int(value) ? "%.1f" : "%.0f"))
        }
        for (i = 1; i <= ratio_count; i++) {
            value = ratio(rows[r], ratios[i])
            put(ratios[i], figure(value, "%.2f"))
            if (!value) continue
            logs[i] += log(value)
            means[i] = exp(logs[i] / ++counts[i])
            if (!least[i] || value < least[i]) least[i] = value
            if (value > most[i]) most[i] = value
        }
    }
    if (ratio_count && row_count > 1) {
        summary("geometric mean", means)
        summary("least", least)
        summary("greatest", most)
    }
    print ""
}
