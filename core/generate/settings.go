package generate

import (
	"cmp"
	"fmt"
	"slices"

	"gaplab/core/gap"
)

// The defaults of a recipe's settings.
const (
	defaultResources           = 1
	defaultBottleneckResources = 5
	defaultLow                 = 5
	defaultHigh                = 25
	defaultRoom                = gap.One * 14 / 10
	defaultQualified           = gap.One
	defaultSpread              = gap.One / 2
)

// The greatest values of the settings.
const (
	maxHigh = 10_000
	maxRoom = 100 * gap.One
)

// checkSettings refuses a setting that the family would ignore.
func (r Recipe) checkSettings(family Type) error {
	settings := []struct {
		name  string
		given bool
	}{
		{name: "resources", given: r.Resources > 1},
		{name: "low", given: r.Low != 0},
		{name: "high", given: r.High != 0},
		{name: "room", given: r.Room != 0},
		{name: "qualified", given: r.Qualified != 0},
		{name: "spread", given: r.Spread != 0},
	}
	for _, setting := range settings {
		if setting.given && !slices.Contains(family.Settings, setting.name) {
			return fmt.Errorf("the setting %q does not apply to type %s", setting.name, family.ID)
		}
	}
	return nil
}

func (r Recipe) withDefaults(family Type) Recipe {
	if family.ID == "bottleneck" {
		r.Resources = cmp.Or(r.Resources, defaultBottleneckResources)
	}
	r.Resources = cmp.Or(r.Resources, defaultResources)
	r.Low = cmp.Or(r.Low, defaultLow)
	r.High = cmp.Or(r.High, defaultHigh)
	r.Room = cmp.Or(r.Room, defaultRoom)
	r.Qualified = cmp.Or(r.Qualified, defaultQualified)
	r.Spread = cmp.Or(r.Spread, defaultSpread)
	return r
}

func (r Recipe) checkRanges() error {
	switch {
	case r.Resources < 1:
		return fmt.Errorf("resources is %d, but must be at least 1", r.Resources)
	case r.Low < 1 || r.High < r.Low || r.High > maxHigh:
		return fmt.Errorf("demands from %d to %d are not possible: low and high must be in order, from 1 to %s",
			r.Low, r.High, gap.Whole(maxHigh).Grouped())
	case r.Room < 0 || r.Room > maxRoom:
		return fmt.Errorf("room is %s, but must lie between 0 and %s", r.Room, maxRoom)
	case r.Qualified < 0 || r.Qualified > gap.One:
		return fmt.Errorf("qualified is %s, but must lie between 0 and 1", r.Qualified)
	case r.Spread < 0 || r.Spread > gap.One:
		return fmt.Errorf("spread is %s, but must lie between 0 and 1", r.Spread)
	}
	return nil
}
