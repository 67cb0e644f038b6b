// Package notation shows an instance's model as formulas and an algorithm as pseudocode, and names the objective.
package notation

import (
	"cmp"
	"slices"
	"strings"

	"gaplab/core/format"
	"gaplab/core/gap"
	"gaplab/core/solve"
	. "gaplab/site/ui"
)

// ObjectiveName returns what the objective is called, as in "Total cost".
func ObjectiveName(in *gap.Instance) string {
	switch {
	case in.IsMaxMin():
		return "Satisfaction λ"
	case in.Objective == gap.MinMaxLoad:
		return "Largest load"
	case in.Fuzzy != nil:
		return "Weighted mean " + strings.ToLower(format.ValueName(in))
	}
	return "Total " + strings.ToLower(format.ValueName(in))
}

// LitLineID is the id of the lit line of pseudocode.
const LitLineID = "lit-line"

// Pseudocode is Steps under a heading.
func Pseudocode(algorithm *solve.Algorithm, lit string) *Node {
	return El("div.part", Subheading("How it works"), Steps(algorithm, lit))
}

// Steps lists an algorithm's steps, with the one of the given id lit.
func Steps(algorithm *solve.Algorithm, lit string) *Node {
	return El("ol.pseudocode", Each(algorithm.Steps, func(_ int, step solve.Step) *Node {
		isLit := lit != "" && step.ID == lit
		line := El("li", Style("--depth:%d", step.Depth), Current("step", isLit), step.Text)
		if isLit {
			line.With(A("id", LitLineID))
		}
		return line
	}))
}

// Model is Formulas under a heading.
func Model(in *gap.Instance) *Node { return El("div.part", Subheading("The model"), Formulas(in)) }

// Formulas writes the instance's model, with only the rules that it has.
func Formulas(in *gap.Instance) *Node {
	total := "∑_i ∑_j c_ij x_ij"
	jobRow := gap.Formula{Symbols: "∑_i x_ij", Meaning: "each job j goes to one agent"}
	var ruleRows lines
	need, ending := "1", ""
	for _, rule := range in.Rules() {
		if isIdle(in, rule.Field()) {
			continue
		}
		notation := rule.Notation(in)
		total += " " + notation.ObjectiveTerm
		jobRow.Symbols += " " + notation.JobTerm
		jobRow.Meaning = cmp.Or(notation.JobNeedMeaning, jobRow.Meaning)
		need = cmp.Or(notation.JobNeed, need)
		ending += notation.JobMeaning
		ruleRows = append(ruleRows, notation.Constraints...)
		if rule == gap.OpeningCostsRule && slices.Contains(in.OpenCost, nil) {
			ruleRows.add("z_i = 1", "instead, for an agent that cannot close")
		}
	}
	jobRow.Symbols += " = " + need
	jobRow.Meaning += ending
	formulas := append(objective(in, total), jobRow)
	formulas = append(formulas, capacities(in)...)
	formulas = append(formulas, ruleRows...)
	formulas = append(formulas, gap.Formula{
		Symbols: "x_ij ∈ { 0 , 1 }",
		Meaning: "1 if agent i takes job j, and otherwise 0",
	})
	rows := Each(formulas, func(_ int, f gap.Formula) *Node {
		return El("div", mathML(f.Symbols), El("span", f.Meaning))
	})
	return El("div.model", rows)
}

// isIdle reports whether a field asks nothing, as do the zeros beside an unlimited capacity and a group of one job.
func isIdle(in *gap.Instance, field *gap.Field) bool {
	return (field.Scope == gap.ByResource || field.Scope == gap.ByGroup) && field.Count(in) == 0
}

// lines collects formulas.
type lines []gap.Formula

func (l *lines) add(symbols, meaning string) {
	*l = append(*l, gap.Formula{Symbols: symbols, Meaning: meaning})
}

func objective(in *gap.Instance, total string) (l lines) {
	switch {
	case in.IsMaxMin():
		l.add("max λ", "λ is how well the least satisfied of three goals is met")
		l.add("λ ≤ ( z_g − w_g ) / ( v_g − w_g )", "for each goal z, between its worst w and best v")
	case in.Objective == gap.MinMaxLoad:
		l.add("min max_i ∑_j c_ij x_ij", "the largest load")
	case in.Objective == gap.MaxProfit:
		l.add("max "+total, "the total profit")
	default:
		l.add("min "+total, "the total cost")
	}
	if in.Cost == nil {
		l.add("c_ij = ∑_k a_ijk", "a job's load is the sum of its demands")
	}
	if in.Fuzzy != nil && !in.IsMaxMin() {
		l.add("c = ( l + 2 m + h ) / 4", "the weighted mean of the lowest, likeliest and highest value")
	}
	return l
}

func hasCapacity(resource gap.Resource) bool { return slices.Min(resource.Capacity) != gap.Unlimited }

func capacities(in *gap.Instance) (l lines) {
	switch {
	case !slices.ContainsFunc(in.Resources, hasCapacity):
	case len(in.Resources) == 1:
		l.add("∑_j a_ij x_ij ≤ b_i", "each agent i stays within its capacity")
	default:
		l.add("∑_j a_ijk x_ij ≤ b_ik", "each agent i stays within its capacity of each resource k")
	}
	if in.Fuzzy != nil {
		l.add("b = h − α ( h − m )", "a capacity lies between its highest and its likeliest value")
	}
	return l
}
