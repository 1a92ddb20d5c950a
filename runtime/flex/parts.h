// The matcher, and the features that this scanner has. The files after this one call them by name.
#ifndef MINLEX_FLEX_PARTS_H
#define MINLEX_FLEX_PARTS_H

#include "flex/room.h"
#include "match/longest.h"

#if MINLEX_CUTS
#include "match/context.h"

#endif
#if MINLEX_LOOK_BEHIND
#include "flex/features/behind.h"

#endif
#if MINLEX_ARRAY
#include "flex/features/array.h"

#endif
#if MINLEX_LOCATIONS
#include "flex/features/locations.h"

#endif
#if MINLEX_SKIP_BOM
#include "flex/features/skip_bom.h"

#endif
#if MINLEX_PUSH
#include "flex/features/push.h"

#endif
#if MINLEX_REJECT
#include "flex/features/reject.h"

#endif
#if MINLEX_CAPTURES
#include "flex/features/captures.h"

#endif
#if MINLEX_DEBUG
#include "flex/features/debug.h"

#endif

#endif
