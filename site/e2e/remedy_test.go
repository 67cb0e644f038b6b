//go:build browser

package e2e

import "testing"

func TestWaysOnUnderTheRules(t *testing.T) {
	const head = `{"agents":["Ada","Ben"],"jobs":["Audit","Backup","Cabling"],"cost":[[1,2,3],[3,2,1]],`
	const tooFewJobs = "Ada and Ben need 4 jobs between them, and only 3 are open to them"
	b, _ := open(t)
	for _, c := range []struct{ rules, reason, button, cure string }{
		{`"minJobs":2`, tooFewJobs, "Lower minimums as little as possible", `\w+ from 2 to 1 job`},
		{`"minJobs":[1,3]`, tooFewJobs, "Let as few agents as possible close", "Let 1 agent close"},
		{`"agentsPerJob":[3,1,1]`, "Audit needs 3 agents", "Leave as few places empty as possible", "from 3 to 2"},
		{
			`"apart":[[0,1],[1,2],[0,2]]`, "jobs kept apart",
			"Drop the groups or pins in the way", "Stop keeping Audit and Cabling apart",
		},
	} {
		b.fill("Instance", head+c.rules+"}")
		b.click("Solve")
		b.result(c.reason)
		b.click(c.button)
		b.see(".cure", c.cure)
		b.screenshot("way on " + c.button)
		b.click("Make this change")
		b.result("Optimal")
	}
}
