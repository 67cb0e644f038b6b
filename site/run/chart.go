package run

import (
	"gaplab/site/chart"
)

// Line returns a run that has an answer as a line of a chart.
func (r *Run) Line() chart.Run {
	return chart.Run{Name: r.Name, Colour: r.Colour, Trace: r.Answer.Trace}
}

// Convergence plots runs on one instance, of which there must be at least one.
func Convergence(runs []*Run, scale chart.Scale) chart.Plot {
	var lines []chart.Run
	for _, run := range runs {
		if run.Answer != nil {
			lines = append(lines, run.Line())
		}
	}
	return chart.Convergence(lines, scale, runs[0].ObjectiveName())
}
