# Writes `bytes` of made-up records of one `kind`: dates, urls or logs. They are the same with any awk.

function below(limit) {
    seed = seed * 16807 % 2147483647
    return int(seed / 7) % limit
}

function one_of(list,    items) {
    return items[1 + below(split(list, items, "|"))]
}

function letters(alphabet, count,    text) {
    while (count-- > 0) text = text substr(alphabet, 1 + below(length(alphabet)), 1)
    return text
}

function word() { return letters("abcdefghijklmnopqrstuvwxyz", 2 + below(9)) }

function digits(count) { return letters("0123456789", count) }

function time() { return sprintf("%02d:%02d:%02d", below(24), below(60), below(60)) }

function date(    text) {
    text = sprintf("%d-%02d-%02d", 1970 + below(60), 1 + below(12), 1 + below(28))
    if (!below(4)) return text
    text = text "T" time() (below(2) ? "" : "." digits(3 + 3 * below(3)))
    return text one_of("Z|Z|+01:00|-08:00|+05:30|")
}

function path(    text, count) {
    for (count = below(5); count >= 0; count--) text = text "/" word()
    text = text one_of("||/|.html|.png")
    for (count = below(3) ? 0 : 1 + below(3); count > 0; count--)
        text = text (text ~ /\?/ ? "&" : "?") word() "=" (below(2) ? word() : digits(1 + below(8)))
    return text
}

function url(    text) {
    text = one_of("https|https|https|http|ftp") "://" (below(20) ? "" : word() "@")
    text = text one_of("www.|www.|docs.||") word() ".example" (below(10) ? "" : ":" digits(4))
    return text (below(10) ? path() : "") (below(6) ? "" : "#" word())
}

function log_line(    text) {
    text = sprintf("10.%d.%d.%d - %s", below(256), below(256), below(256), below(8) ? "-" : word())
    text = text sprintf(" [%02d/%s/2024:%s +0000]", 1 + below(28), one_of("Jan|May|Oct"), time())
    text = text sprintf(" \"%s %s HTTP/1.1\"", one_of("GET|GET|GET|POST|HEAD"), path())
    text = text " " one_of("200|200|200|304|404") " " (below(10) ? digits(2 + below(4)) : "-")
    return text " \"" (below(2) ? "-" : url()) "\" \"" one_of(agents) "\""
}

BEGIN {
    agents = "curl/8.5.0|Mozilla/5.0 (X11; Linux x86_64; rv:128.0) Gecko/20100101 Firefox/128.0"
    agents = agents "|Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 Chrome/126.0 Safari/537.36"
    for (seed = 1; bytes > 0; bytes -= length(line) + 1)
        print line = kind == "dates" ? date() : kind == "urls" ? url() : log_line()
}
