/* The size of a scanner's lanes, or why it got none. */
#ifndef MINLEX_INSPECT_SIZES_LANE_SUMMARY_H
#define MINLEX_INSPECT_SIZES_LANE_SUMMARY_H

#include "lanes/lanes.h"

/* Holds no pointer into the build, so it may outlive that. */
typedef struct {
    LaneVerdict verdict;
    size_t served_rules;
    bool looks_up_keywords;
    LaneSize before, after;
} LaneSummary;

LaneSummary summarize_lanes(const Lanes *lanes);

/* For any verdict after LANES_PLANNED. */
const char *why_no_lanes(LaneVerdict verdict);

/* The text is empty unless the spec asks for a slice scanner. */
void write_lanes_text(Text *out, const LaneSummary *summary);
void write_lanes_json(Text *out, const LaneSummary *summary);

#endif
