package assemble

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// grouping gathers the groups of one rule.
type grouping struct {
	*assembler
	jobNames *cell.Names
	groups   [][]int
	// pairs holds the groups that came as pairs, which are often listed from both ends.
	pairs map[[2]int]bool
}

func (a *assembler) fillGroups(rule gap.Rule) error {
	role := heading.RoleOf(rule)
	blocks := filter(a.GroupBlocks, func(p *Piece) bool { return p.Role == role })
	if len(blocks)+len(a.byRole[role]) == 0 {
		return nil
	}
	names := cell.NewNames(cell.AllNames(len(a.in.Jobs), a.in.JobName), a.main.ColumnNames)
	g := &grouping{assembler: a, jobNames: names, pairs: map[[2]int]bool{}}
	for _, p := range a.byRole[role] {
		if err := g.readColumn(p); err != nil {
			return err
		}
	}
	for _, p := range blocks {
		if err := g.readBlock(p); err != nil {
			return err
		}
	}
	rule.Field().SetGroups(a.in, g.groups)
	return nil
}

// noteStrayGroup points out the first row that lists jobs under no title that is known, such as a misspelt one.
func (a *assembler) noteStrayGroup() {
	// Each look costs a pass over the jobs.
	const looks = 100
	for _, p := range a.Strays[:min(len(a.Strays), looks)] {
		if p.Title != "" && sharedNames(p.ColumnNames, a.main.ColumnNames) > 1 {
			a.Notes.Add(`%s lists jobs, and is left aside. For a group, begin its row with "Together" or "Apart".`, p)
			return
		}
	}
}

// job returns the job that a text names. Its errors read on from the quoted text.
func (g *grouping) job(text string) (int, error) {
	switch found := g.jobNames.Find(text); len(found) {
	case 0:
		return 0, errors.New("is not one of the jobs")
	case 1:
		return found[0], nil
	default:
		return 0, g.jobNames.Ambiguous(found, "job")
	}
}

// isJob reports whether a text is a job's name. A job's number alone does not count, since labels are often numbers.
func (g *grouping) isJob(text string) bool {
	found := g.jobNames.Find(text)
	return found != nil && (!cell.IsNumber(text) || cell.Fold(g.in.Jobs[found[0]]) == text)
}

// items returns the labels or the jobs in a cell.
func (g *grouping) items(text string) []string {
	switch {
	case g.isJob(text):
		return []string{text}
	case cell.IsMarker(text) && !strings.EqualFold(text, "x"):
		return nil
	}
	return cell.Items(text)
}

// jobsIn returns the jobs that a cell names.
func (g *grouping) jobsIn(text string) ([]int, error) {
	var jobs []int
	for _, item := range g.items(text) {
		j, err := g.job(item)
		if err != nil && item != text {
			return nil, fmt.Errorf("has %s, which %w", reading.Quote(item), err)
		}
		if err != nil {
			return nil, err
		}
		jobs = append(jobs, j)
	}
	return jobs, nil
}

// labelled holds the jobs of each label, in the order in which the labels appear.
type labelled struct {
	places map[string]int
	labels []string
	jobs   [][]int
}

func (l *labelled) add(label string, jobs ...int) {
	if l.places == nil {
		l.places = map[string]int{}
	}
	at, seen := l.places[cell.Fold(label)]
	if !seen {
		at = len(l.labels)
		l.places[cell.Fold(label)] = at
		l.labels = append(l.labels, label)
		l.jobs = append(l.jobs, nil)
	}
	l.jobs[at] = append(l.jobs[at], jobs...)
}

// readColumn reads a list by job. Jobs that share a label are a group, unless the cells name other jobs.
func (g *grouping) readColumn(p *Piece) error {
	if p.Columns > 1 {
		return g.readTicks(p)
	}
	var found labelled
	err := g.eachOf(p, heading.Jobs, func(j int, text string) error {
		for _, label := range g.items(text) {
			found.add(label, j)
		}
		return nil
	})
	switch {
	case err != nil:
		return err
	case heading.NamesOtherJobs(p.Title):
		return g.readPartners(p)
	case g.labelsAreOtherJobs(found):
		g.Notes.Add("%s is taken to name other jobs, and not to hold labels.", p)
		return g.readPartners(p)
	}
	g.addLabelled(p, found)
	return nil
}

// labelsAreOtherJobs tells names of jobs from labels that only look like them, such as "A" and "1".
func (g *grouping) labelsAreOtherJobs(found labelled) bool {
	const longestLookalike = 2
	telling := false
	for at, label := range found.labels {
		j, err := g.job(label)
		if err != nil || !g.isJob(label) || slices.Contains(found.jobs[at], j) {
			return false
		}
		telling = telling || len(found.jobs[at]) == 1 || len(label) > longestLookalike
	}
	return telling
}

func (g *grouping) addLabelled(p *Piece, found labelled) {
	lone := ""
	for at, label := range found.labels {
		jobs := slices.Compact(found.jobs[at])
		if label == "0" {
			g.Notes.Add("In %s, 0 is taken to mean no group.", p)
			continue
		}
		if len(jobs) == 1 && lone == "" {
			lone = label
			g.Notes.Add("In %s, only one job has the label %s, so it asks nothing.", p, reading.Quote(label))
		}
		g.groups = append(g.groups, jobs)
	}
}

// readPartners makes a pair of each job and each that its cell names.
func (g *grouping) readPartners(p *Piece) error {
	return g.eachOf(p, heading.Jobs, func(j int, text string) error {
		partners, err := g.jobsIn(text)
		for _, partner := range partners {
			g.addPair(j, partner)
		}
		return err
	})
}

func (g *grouping) addPair(j, h int) {
	if pair := [2]int{min(j, h), max(j, h)}; j != h && !g.pairs[pair] {
		g.pairs[pair] = true
		g.groups = append(g.groups, pair[:])
	}
}
