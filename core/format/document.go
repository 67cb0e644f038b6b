package format

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"gaplab/core/format/internal/published"
	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
	"gaplab/core/generate"
)

// Benchmark is a published instance's name and best known value.
type Benchmark = published.Benchmark

// Document is what a file holds.
type Document struct {
	// Format names the kind of file, as in "OR-Library text".
	Format  string
	Entries []*Entry
}

// Entry is one valid instance of a document.
type Entry struct {
	Instance *gap.Instance
	// ObjectiveAssumed means that neither the file nor the caller said whether to minimise or maximise.
	ObjectiveAssumed bool
	// Benchmark is set if the numbers are those of a published instance. It is for display only.
	Benchmark *Benchmark
	// Recipe is set if the instance was generated.
	Recipe *generate.Recipe
	// Notes says what was assumed or left aside.
	Notes []string
	// Doubts are the questions that were answered by a guess, which is the first choice of each.
	Doubts []*Question
	// Ranking is set if the costs come from people's ranks.
	Ranking *Ranking

	// agentNoun and jobNoun are what the file calls them, or "".
	agentNoun, jobNoun string
	// marks are the costs that may mean "never".
	marks []gap.Amount
}

type (
	// Ranking says how ranks became costs, and counts a plan's first, second and later choices.
	Ranking = reading.Ranking
	// Tally is such a count.
	Tally = reading.Tally
)

// Pick returns an instance, counted from 1.
func (d *Document) Pick(number int) (*Entry, error) {
	if number < 1 || number > len(d.Entries) {
		held := gap.Count(len(d.Entries), "instance")
		return nil, fmt.Errorf("there is no instance %d: the file holds %s", number, held)
	}
	return d.Entries[number-1], nil
}

// newDocument applies the answers that override a file, and validates its instances.
// The document comes back with an error too, as it was read.
func newDocument(name string, results []*reading.Result, answers Answers) (*Document, error) {
	d := &Document{Format: name}
	for _, result := range results {
		d.Entries = append(d.Entries, &Entry{
			Instance:         result.Instance,
			ObjectiveAssumed: result.ObjectiveAssumed,
			Recipe:           result.Recipe,
			Notes:            result.Notes,
			Doubts:           result.Doubts,
			agentNoun:        result.AgentNoun,
			jobNoun:          result.JobNoun,
		})
	}
	for at, entry := range d.Entries {
		if err := entry.override(answers); err != nil {
			return d, err
		}
		if err := entry.Instance.Validate(); err != nil {
			if len(d.Entries) > 1 {
				err = fmt.Errorf("instance %d: %w", at+1, err)
			}
			return d, err
		}
		// Costs that were ranks before an edit are marked as such by the answer alone.
		isRanked := results[at].Ranked || answers["ranks"] != "" && name == "JSON"
		if isRanked && entry.Instance.Objective != gap.MaxProfit {
			var err error
			if entry.Ranking, err = reading.NewRanking(answers); err != nil {
				return d, err
			}
		}
		entry.doubtMarks(answers)
	}
	return d, nil
}

func (e *Entry) override(answers Answers) error {
	if text := answers["objective"]; text != "" {
		objective, err := gap.ParseObjective(text)
		if err != nil {
			return err
		}
		e.Instance.Objective = objective
		e.ObjectiveAssumed = false
	}
	e.recogniseBenchmark()
	return overrideFuzzy(e.Instance.Fuzzy, answers)
}

// recogniseBenchmark gives a published instance the name and the sense that the file does not.
func (e *Entry) recogniseBenchmark() {
	in := e.Instance
	known := published.Find(in)
	if len(known) == 0 {
		return
	}
	in.Name = cmp.Or(in.Name, known[0].Name)
	if e.ObjectiveAssumed {
		in.Objective = known[0].Objective
		e.ObjectiveAssumed = false
	}
	for _, benchmark := range known {
		if benchmark.Objective == in.Objective {
			e.Benchmark = &benchmark
		}
	}
}

func overrideFuzzy(fuzzy *gap.Fuzzy, answers Answers) error {
	if fuzzy == nil {
		return nil
	}
	fuzzy.Model = cmp.Or(gap.FuzzyModel(answers["fuzzy"]), fuzzy.Model)
	if text := answers["alpha"]; text != "" {
		alpha, err := gap.ParseAmount(text)
		if err != nil {
			return fmt.Errorf("alpha %q %w", text, err)
		}
		fuzzy.Alpha = alpha
	}
	return nil
}

// Summary says in one line how the instance was read.
func (e *Entry) Summary() string {
	in := e.Instance
	parts := []string{
		gap.Count(len(in.Agents), "agent"),
		gap.Count(len(in.Jobs), "job"),
	}
	if len(in.Resources) > 0 {
		parts = append(parts, gap.Count(len(in.Resources), "resource"))
	}
	for _, rule := range gap.RulesByScope() {
		if summary := rule.Summary(in); summary != "" {
			parts = append(parts, summary)
		}
	}
	if e.Ranking != nil {
		parts = append(parts, "ranks as costs")
	}
	if in.Fuzzy != nil {
		parts = append(parts, fmt.Sprintf("fuzzy (%s, α = %s)", in.Fuzzy.Model, in.Fuzzy.Alpha))
	}
	summary := strings.Join(append(parts, in.Objective.Describe()), ", ")
	if e.ObjectiveAssumed {
		summary += " (assumed: the file does not say)"
	}
	return summary
}

// Notices returns the notes and the doubts, each doubt with the flags that settle it.
func (e *Entry) Notices() []string {
	notices := slices.Clone(e.Notes)
	for _, doubt := range e.Doubts {
		notices = append(notices, doubt.Error()+".")
	}
	return notices
}
