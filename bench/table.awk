# Prints measurements, given as lines of ROW COLUMN VALUE, as a table of the median of each cell.
#
#   title         the heading
#   best          min or max: which way is better
#   column_list   the columns, parted by blanks
#   ratio_list    further columns, parted by semicolons. A/B,C is column A over the greater of B and
#                 C. Each gets its geometric mean and its range, or is left out if no row has it.
#   mean_goal, worst_goal   if given, only one line is printed: the first ratio against these
#
# A cell's values are its rounds, in order. A ratio is taken within each round, since neighbours in
# time meet the same load, and the median of those is shown.

# Sorts the values. Of an even number, this is the lower of the two in the middle.
function median(values, count,    i, j, value) {
    for (i = 2; i <= count; i++) {
        value = values[i]
        for (j = i; j > 1 && values[j - 1] > value; j--) values[j] = values[j - 1]
        values[j] = value
    }
    return count ? values[int((count + 1) / 2)] : 0
}

function cell(row, column,    i, values) {
    for (i = 1; i <= rounds[row, column]; i++) values[i] = measured[row, column, i]
    return median(values, rounds[row, column])
}

function ratio(row, formula,    sides, peers, peer, i, values, count) {
    if (split(formula, sides, "/") == 1) return cell(row, formula)
    for (i = split(sides[2], peers, ","); i > 0; i--)
        if (cell(row, peers[i]) > cell(row, peer)) peer = peers[i]
    for (i = 1; i <= rounds[row, sides[1]]; i++)
        if (measured[row, peer, i] > 0) values[++count] = measured[row, sides[1], i] / measured[row, peer, i]
    return median(values, count)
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
    for (i = 1; i <= ratio_count; i++) if (means[i]) put(ratios[i], figure(values[i], "%.2f"))
}

BEGIN { name_width = length("geometric mean") }

!($1 in seen) {
    seen[$1] = 1
    rows[++row_count] = $1
    if (length($1) > name_width) name_width = length($1)
}

{ measured[$1, $2, ++rounds[$1, $2]] = $3 + 0 }

function sum_up(i,    r, value, logs, count) {
    for (r = 1; r <= row_count; r++) {
        if (!(value = ratio(rows[r], ratios[i]))) continue
        logs += log(value)
        means[i] = exp(logs / ++count)
        if (!least[i] || value < least[i]) least[i] = value
        if (value > most[i]) most[i] = value
    }
}

function misses(value, goal) {
    return goal != "-" && (best == "min" ? value > goal + 0 : value < goal + 0)
}

function print_goals(    worst, format) {
    worst = best == "min" ? most[1] : least[1]
    format = worst < 100 ? "%.2f" : "%.0f"
    printf "%-58s %8s %8s %8s %8s%s\n", title, figure(means[1], format), mean_goal, figure(worst, format),
        worst_goal, misses(means[1], mean_goal) || misses(worst, worst_goal) ? "  missed" : ""
}

function print_table(    r, i, value) {
    printf "\n%s", title
    start_line("")
    for (i = 1; i <= column_count; i++) put(columns[i], columns[i])
    for (i = 1; i <= ratio_count; i++) if (means[i]) put(ratios[i], ratios[i])

    for (r = 1; r <= row_count; r++) {
        start_line(rows[r])
        for (i = 1; i <= column_count; i++) {
            value = cell(rows[r], columns[i])
            put(columns[i], figure(value, value < 100 && value != int(value) ? "%.1f" : "%.0f"))
        }
        for (i = 1; i <= ratio_count; i++) if (means[i]) put(ratios[i], figure(ratio(rows[r], ratios[i]), "%.2f"))
    }
    if (ratio_count && row_count > 1) {
        summary("geometric mean", means)
        summary("least", least)
        summary("greatest", most)
    }
    print ""
}

END {
    if (!row_count) exit
    column_count = split(column_list, columns, " ")
    ratio_count = split(ratio_list, ratios, ";")
    for (i = 1; i <= ratio_count; i++) sum_up(i)
    if (mean_goal == "") print_table()
    else if (means[1]) print_goals()
}
