package replay

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"

	"gaplab/core/gap"
	"gaplab/core/solve"
	"gaplab/site/replay/timeline"
	. "gaplab/site/ui"
)

const (
	// strongestHeat is the share of colour, in per cent, behind a table's largest number. More would hide the digits.
	strongestHeat = 45
	// From wholeHeat on, a table's numbers are shown without decimals, and below it with two digits.
	wholeHeat = 10
	// drawnCells is the most that are drawn at once. A browser takes 100 ms to lay out a thousand.
	drawnCells = 160
)

// tableView shows the method's own table of pairs, or else the instance's. The pairs in use are framed.
func (r *replay) tableView(scene *timeline.Scene) *Node {
	in := r.instance()
	if len(in.Agents)*len(in.Jobs) > solve.MaxTableCells {
		return summary(scene)
	}
	name := r.run.ValueName() + " of each job with each agent"
	if in.Objective == gap.MinMaxLoad {
		name = "Load of each job on each agent"
	}
	cell := func(i, j int) *Node { return El("td", in.PairCost(i, j).Grouped()) }
	if table := scene.State.Table; table != nil {
		largest := 0.0
		for _, row := range table.Rows {
			largest = max(largest, slices.Max(row))
		}
		name = table.Name
		cell = func(i, j int) *Node { return heatCell(table.Rows[i][j], largest) }
	}
	header, first, jobs := []string{"Agent"}, r.firstJob, r.drawnJobs(r.firstJob)
	for at, job := range jobs {
		header = append(header, cmp.Or(job, strconv.Itoa(first+at+1)))
	}
	body := Each(in.Agents, func(i int, _ string) *Node {
		agent := El("th", A("scope", "row"), A("title", in.AgentName(i)), in.AgentName(i))
		return El("tr", agent, Each(jobs, func(at int, _ string) *Node {
			j := first + at
			if !in.Allows(i, j) {
				return El("td", A("title", "Not allowed"), "×")
			}
			return cell(i, j).With(Class("chosen", slices.Contains(scene.Evaluation.Teams[j], i)))
		}))
	})
	return El("div.picture", Key("table"),
		El("div.row.line.small", El("h4.grow", name+". Framed: who has the job now."), r.jobChoice()),
		Scroller(El("table.heat", Label(name), Head(header), El("tbody", body))))
}

// drawnJobs returns the names of as many jobs as are drawn at once, from a first one.
func (r *replay) drawnJobs(first int) []string {
	in := r.instance()
	return in.Jobs[first:min(len(in.Jobs), first+max(1, drawnCells/len(in.Agents)))]
}

// jobChoice picks the table's jobs, or is nothing if they are all drawn.
func (r *replay) jobChoice() *Node {
	var options []Option
	for first := 0; first < len(r.instance().Jobs); first += len(r.drawnJobs(first)) {
		label := fmt.Sprintf("Jobs %d to %d", first+1, first+len(r.drawnJobs(first)))
		options = append(options, Option{Value: strconv.Itoa(first), Label: label})
	}
	choose := func(value string) {
		if first, err := strconv.Atoi(value); err == nil && first >= 0 && first < len(r.instance().Jobs) {
			r.firstJob = first
		}
	}
	return If(len(options) > 1, Select(strconv.Itoa(r.firstJob), options, choose, Label("Jobs in the table")))
}

func heatCell(value, largest float64) *Node {
	if value == 0 {
		return El("td", "·")
	}
	heat := 0.0
	if value > 0 {
		heat = strongestHeat * value / largest
	}
	short := math.Round(value)
	if math.Abs(value) < wholeHeat {
		short, _ = strconv.ParseFloat(strconv.FormatFloat(value, 'g', 2, 64), 64)
	}
	return El("td", Style("--heat:%.0f%%", heat), plain(short))
}

// summary stands in for a table that would be too large to read.
func summary(scene *timeline.Scene) *Node {
	fact := func(name string, count int64) *Node { return El("div", El("dt", name), El("dd", grouped(count))) }
	return El("div.picture", Key("summary"), El("dl.tallies",
		fact("Iteration", scene.Iteration),
		fact("Jobs moved in this step", int64(len(scene.Moved))),
		fact("Rules broken now", int64(len(scene.Evaluation.Violations))),
		fact("Improvements so far", scene.At.Improvements)),
		Hint("The table of agents and jobs is drawn up to "+grouped(solve.MaxTableCells)+" pairs."))
}
