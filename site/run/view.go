package run

import . "gaplab/site/ui"

// Buttons returns Solve, and Stop during a run.
func (r *Runner) Buttons() *Node {
	const solveID = "solve-button"
	stop := func() {
		r.Stop()
		r.screen.Focus(solveID)
	}
	return El("div.row.run",
		Button("Solve", r.SolveAndReveal, A("class", "primary"),
			A("id", solveID), A("aria-keyshortcuts", "Control+Enter")),
		If(r.Busy(), Button("Stop", stop, A("aria-keyshortcuts", "Escape"))))
}
