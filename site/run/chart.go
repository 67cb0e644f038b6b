package run

import (
	"gaplab/site/chart"
	"gaplab/site/ui/notation"
)

// Convergence plots runs on one instance, of which there must be at least one.
func Convergence(runs []*Run, scale chart.Scale) chart.Plot {
	var lines []chart.Run
	for _, run := range runs {
		if run.Answer != nil {
			lines = append(lines, chart.Run{Name: run.Name, Colour: run.Colour, Trace: run.Answer.Trace})
		}
	}
	return chart.Convergence(lines, scale, notation.ObjectiveName(runs[0].Instance()))
}
