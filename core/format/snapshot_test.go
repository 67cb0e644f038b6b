package format_test

import (
	"reflect"
	"testing"

	"gaplab/core/format"
	"gaplab/core/gap"
	"gaplab/core/internal/testkit"
)

func TestSnapshotsLoseNothing(t *testing.T) {
	for seed := range uint64(1000) {
		in := testkit.Tiny(seed)
		if seed%4 == 0 {
			in = testkit.TinyFuzzy(seed, gap.WeightedMean)
		}
		if seed%3 != 0 {
			awkwardNames(in, seed)
			in.Agents[0] = " padded\r\n"
		}
		for _, rule := range gap.Rules() {
			if seed%5 == 0 && in.Objective != gap.MinMaxLoad {
				rule.Field().Add(in)
			}
		}
		snapshot := format.Snapshot(in)
		if back := mustRead(t, snapshot, nil); !reflect.DeepEqual(back, in) {
			t.Fatalf("seed %d: wrote\n%s\nread\n%+v", seed, snapshot, back)
		}
	}
}
