//go:build browser

package e2e

import "testing"

// The first release made these links. Its auto found nothing within the 8 iterations that the first one asks for.
func TestLinksOfTheFirstRelease(t *testing.T) {
	const golden = "../link/testdata/"
	server := serve(t, nil)
	b := newTab(t, server.URL)
	b.visit(server.URL + subFolder + "#" + readFile(t, golden+"v1.auto-limited.link"))
	b.result("Optimal.*Auto")
	b.see("#outcome [role=note]", "Not an exact repeat.*earlier version of Auto.*a proof or its time limit")
	b.click("Parameters (changed)")
	if limit := b.value("Iterations"); limit != "8" {
		t.Errorf("the form's limit is %q", limit)
	}
	b.screenshot("old-link")

	b.visit(server.URL + subFolder + "#" + readFile(t, golden+"v1.ts1-timed.link"))
	b.result("1,486.*TS1: tabu search · seed 1 · 35 iterations")
	if notes := b.eval(`() => document.querySelectorAll("[role=note]").length`); notes != "0" {
		t.Errorf("an exact repeat has %s notes", notes)
	}
}
