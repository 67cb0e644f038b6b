package main

import (
	"strings"
	"testing"
)

func expectOn(t *testing.T, input string, status int, text string, args ...string) {
	t.Helper()
	got, out, log := gaplab(t.Context(), input, args...)
	if got != status || !strings.Contains(out+log, text) {
		t.Errorf("%q: status %d, want %d and %q in\n%s%s", args, got, status, text, out, log)
	}
}

func TestTheCommandPrintsTheFlagsOfAMappingAndTakesThem(t *testing.T) {
	const text = "Koszt,A,B,C,Wolne godziny\nAda,4,2,7,5\nBen,3,6,5,6\nWymagane,2,3,3,"
	expectOn(t, text, 2, `Say --map 'Wolne godziny=capacity' or`, "solve", "-")
	expectOn(t, text, 2, "If none of these fits, gaplab map", "solve", "-")
	expectOn(t, text, 2, "--map Wymagane=grid", "map", "-")
	flags := []string{"-", "--map", "Wolne godziny=capacity", "--map", "T1R3=size"}
	expectOn(t, text, 0, "--map Koszt=cost", append([]string{"map"}, flags...)...)
	expectOn(t, text, 0, "Cost 10.", append([]string{"solve"}, flags...)...)
	expectOn(t, text, 2, "write it as PART=ROLE", "solve", "-", "--map", "size")
}

func TestChoicesAreCountedAndCapacitiesGivenAsFlags(t *testing.T) {
	const text = "Name,First choice,Second choice\nAnn,Art,Band\nBo,Art,Band\nCy,Art,Chess"
	expectOn(t, text, 2, "Say --capacity 1", "solve", "-")
	expectOn(t, text, 0, "1st choice: 2. 2nd choice: 1. 3rd choice: 0.",
		"solve", "-", "--capacity", "1", "--capacity", "Art=2")
}

func TestASuspiciousNumberGetsANoticeAndSoDoesItsUse(t *testing.T) {
	const path = cases + "field/minus-one-marks.csv"
	expect(t, 0, "--forbid -1", "solve", path)
	expect(t, 0, `at -1. If that means "never"`, "solve", path, "--json")
	expect(t, 0, "Cost 35.", "solve", path, "--forbid", "none")
	expect(t, 2, "give a number", "solve", path, "--forbid", "one")
}
