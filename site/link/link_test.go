package link_test

import (
	"bytes"
	"compress/zlib"
	"encoding/base64"
	"errors"
	"os"
	"reflect"
	"strings"
	"testing"

	"gaplab/core/experiment"
	"gaplab/core/format"
	"gaplab/core/gap"
	"gaplab/core/generate"
	"gaplab/site/link"
)

// everything sets every field of version 1 as first released.
func everything() *link.Work {
	return &link.Work{
		Source: link.Source{
			Text: "Cost,<A>\nBjörn,1", Answers: format.Answers{"rows": "jobs"}, Number: 2, Own: true,
			Recipe: &generate.Recipe{
				Type: "bottleneck", Agents: 5, Jobs: 75, Seed: 3, Resources: 2,
				Low: 15, High: 25, Room: 1_600_000, Qualified: 700_000, Spread: 1,
			},
		},
		Settings: link.Settings{
			Algorithm: "ts1", Parameters: map[string]string{"tenure": "n/3"},
			Seed: "7", Seconds: "1.5", Iterations: "90", Workers: "2",
		},
		Repeat: &link.Repeat{Iterations: 88, Start: gap.Assignment{1, gap.None}}, View: "compare", Lesson: "ants",
		Study: &link.Study{
			Tune: true, Variants: []string{"mth"}, Base: "ga",
			Factors: []experiment.Factor{{Name: "population", Levels: []string{"5", "9"}}},
			On:      "files", Files: []link.File{{Name: "a.txt", Text: "1 1 1 1 1"}}, Family: link.Family{"type": "d"},
			Count: "4", Paper: "osman",
			Seeds: "3", Budget: "time", Seconds: "0.1", Iterations: "50",
		},
	}
}

func golden(t testing.TB, name string) string {
	t.Helper()
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// The golden files never change. Compression may differ between releases of Go, so it is reading that is frozen.
func TestVersionOneOpensWhole(t *testing.T) {
	fresh, _ := link.Encode(everything())
	for _, fragment := range []string{golden(t, "v1.link"), fresh, fresh[:30] + "%20" + fresh[30:] + ")."} {
		if work, err := link.Decode(fragment); err != nil || !reflect.DeepEqual(work, everything()) {
			t.Errorf("%s opens as %+v, %v", fragment, work, err)
		}
	}
	want := link.Saved{Version: 1, Work: *everything(), Earlier: &link.Source{Text: "mine", Own: true}}
	if saved, err := link.Restore(golden(t, "v1.storage.json")); err != nil || !reflect.DeepEqual(saved, want) {
		t.Errorf("storage opens as %+v, %v", saved, err)
	}
}

func TestRevisionsAndWorkersOpen(t *testing.T) {
	want := &link.Work{
		Source: link.Source{Text: "1 1 1 1 1"}, Settings: link.Settings{Algorithm: "auto"},
		SeveralWorkers: true, Revisions: link.Revisions{"auto": 1, "ts1": 2},
	}
	fresh, _ := link.Encode(want)
	for _, fragment := range []string{golden(t, "v1.revisions.link"), fresh} {
		if work, err := link.Decode(fragment); err != nil || !reflect.DeepEqual(work, want) {
			t.Errorf("%s opens as %+v, %v", fragment, work, err)
		}
	}
}

func TestEveryCutAndEveryChangedLetterIsNoticed(t *testing.T) {
	fragment := golden(t, "v1.link")
	for at := range len(fragment) - 1 {
		other := "A"
		if fragment[at] == 'A' {
			other = "B"
		}
		changed := fragment[:at] + other + fragment[at+1:]
		for _, damaged := range []string{fragment[:at], changed} {
			if work, err := link.Decode(damaged); err == nil && !reflect.DeepEqual(work, everything()) {
				t.Fatalf("damage at %d goes unnoticed", at)
			}
		}
	}
	if _, err := link.Decode("v2.abc"); !errors.Is(err, link.ErrNewer) {
		t.Errorf("a later version gives %v", err)
	}
}

func pack(data []byte) string {
	var packed bytes.Buffer
	writer, _ := zlib.NewWriterLevel(&packed, zlib.BestSpeed)
	_, _ = writer.Write(data)
	_ = writer.Close()
	return "v1." + base64.RawURLEncoding.EncodeToString(packed.Bytes())
}

func TestLinksThatUnpackPastTheLimitAreRefused(t *testing.T) {
	if _, err := link.Decode(pack(make([]byte, link.MaxUnpacked+1))); !errors.Is(err, link.ErrTooLarge) {
		t.Errorf("got %v", err)
	}
	manyFiles := `{"study":{"files":[` + strings.Repeat("{},", 200_000) + "{}]}}"
	if _, err := link.Decode(pack([]byte(manyFiles))); err == nil {
		t.Error("a list of 200,000 files was built")
	}
}

func FuzzDecode(f *testing.F) {
	f.Add(golden(f, "v1.link"))
	f.Add(`{"source":{"recipe":{"type":"d","room":1e3}},"repeat":{"start":[1,null]},"study":{"family":{"a":"b"}}}`)
	f.Fuzz(func(t *testing.T, text string) {
		// Packing it too gets the fuzzer past the checksum.
		for _, fragment := range []string{text, pack([]byte(text))} {
			if work, err := link.Decode(fragment); err == nil {
				again, _ := link.Encode(work)
				if _, err := link.Decode(again); err != nil {
					t.Errorf("%q opens, but cannot be shared again: %v", text, err)
				}
			}
		}
	})
}

func TestAPlanOpensWhole(t *testing.T) {
	work, err := link.Decode(golden(t, "v1.plan.link"))
	want := &link.Plan{Agents: "102", Algorithm: "auto", Bound: new(gap.Whole(5))}
	if err != nil || !reflect.DeepEqual(work.Plan, want) {
		t.Errorf("it opens as %+v, %v", work, err)
	}
}

func TestAgentsArePackedWhateverTheirNumber(t *testing.T) {
	for want, assignment := range map[string]gap.Assignment{
		"-": {gap.None}, "0z-": {0, 35, gap.None}, "0010--": {0, 36, gap.None}, "1jj000": {gap.MaxAgents - 1, 0},
	} {
		plan := link.Plan{Agents: link.PackAgents(assignment)}
		back, err := plan.Assignment(len(assignment))
		if plan.Agents != want || err != nil || !reflect.DeepEqual(back, assignment) {
			t.Errorf("%v packs to %q, and comes back as %v, %v", assignment, plan.Agents, back, err)
		}
	}
}
