// The code of the spec's first section.
