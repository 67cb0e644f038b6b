package compare

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"gaplab/core/experiment"
	. "gaplab/site/ui"
)

// The places of the paper's figures in the summary: each beside ours.
const (
	paperMeanColumn   = 3
	paperOptimaColumn = 7
)

// plainTitles words the summary's columns for the page. Its downloads keep the titles and ids of the command's table.
var plainTitles = strings.NewReplacer("Runs at reference", "Runs at 0%", "Instances solved", "Instances at 0%",
	"No solution", "Failed runs")

func (l *Lab) summaryView(s *study) *Node {
	title := "Deviation"
	if s.trials != nil {
		title = "The best values against the defaults"
	}
	b, rows, out := s.batch, s.table(), l.needs.Files
	var header []string
	for _, title := range rows[0] {
		header = append(header, plainTitles.Replace(title))
	}
	body := Each(rows[1:], func(at int, row []string) *Node { return b.contenderRow(at, row[1:]...) })
	return El("div.part",
		If(!b.busy() && s.trials == nil, leaderView(b.summary.Rows)),
		Subheading(title,
			Button("CSV", func() { out.DownloadCSV("comparison.csv", rows) }),
			Button("Markdown", func() { out.Download("comparison.md", []byte(experiment.Markdown(rows))) }),
			Button("LaTeX", func() { out.Download("comparison.tex", []byte(experiment.LaTeX(rows))) })),
		Scroller(A("class", "wrapped"), El("table.summary", Label("Comparison"), Head(header), El("tbody", body))),
		Hint("Each percentage is how far a result falls short of the best, so lower is better. "+
			b.summary.Basis()+" A failed run found no plan that fits."),
		s.paperNote())
}

// contenderRow returns a table row that begins with a variant's colour and name.
func (b *batch) contenderRow(variant int, cells ...string) *Node {
	name := b.study.Variants[variant].Name
	return El("tr", El("th", A("scope", "row"), A("title", name), swatch(b.colours[variant]), name),
		Each(cells, func(_ int, cell string) *Node { return El("td", cell) }))
}

// leaderView names the variant with the lowest mean. One with failed runs cannot lead, since its mean leaves them out.
func leaderView(all []experiment.Row) *Node {
	rows := slices.DeleteFunc(slices.Clone(all), func(row experiment.Row) bool {
		return row.Runs == 0 || len(row.Deviations) < row.Runs
	})
	if len(all) == 1 || len(rows) == 0 {
		return nil
	}
	line := El("p.takeaway", A("id", "leader"))
	if len(rows) < len(all) {
		line.With("Of the algorithms that always found a plan, ")
	}
	leader := slices.MinFunc(rows, func(a, b experiment.Row) int { return cmp.Compare(a.Mean(), b.Mean()) })
	mean := experiment.Percent(leader.Mean())
	tied := slices.DeleteFunc(rows, func(row experiment.Row) bool { return experiment.Percent(row.Mean()) != mean })
	if len(tied) > 1 {
		return line.With(fmt.Sprintf("%d algorithms share the lowest mean deviation, %s.", len(tied), mean))
	}
	return line.With(El("strong", leader.Variant.Name), " has the lowest mean deviation, "+mean+".")
}

// table is the summary, with the paper's figures beside it if one is being repeated.
func (s *study) table() [][]string {
	rows := s.batch.summary.Table()
	if s.paper == nil {
		return rows
	}
	withPaper := func(row []string, mean, optima string) []string {
		return slices.Insert(slices.Insert(row, paperMeanColumn, mean), paperOptimaColumn, optima)
	}
	rows[0] = withPaper(rows[0], "Paper's mean", "Paper's optima")
	for at, row := range rows[1:] {
		mean, optima := "–", "–"
		for _, published := range s.paper.Figures {
			if published.Algorithm == row[0] && published.Deviation != "" {
				mean = published.Deviation + "%"
				optima = cmp.Or(published.Optima, optima)
			}
		}
		rows[at+1] = withPaper(row, mean, optima)
	}
	return rows
}

func (s *study) paperNote() *Node {
	switch {
	case s.paper == nil:
		return nil
	case s.batch.study.Subjects[0].BestKnown != nil:
		return Hint(s.paper.About)
	}
	return Hint(s.paper.About + " These are other instances, so compare the order of the methods, not the figures.")
}
