package format

import (
	"maps"
	"slices"
)

// Kinds returns every kind that can be written.
func Kinds() []Kind { return slices.Sorted(maps.Keys(writers)) }
