// Package linear writes an instance as an integer programme, in the LP and MPS formats:
//
//	minimise    ∑_ij c_ij x_ij + ∑_j u_j y_j     or maximise it, or minimise L
//	subject to  ∑_i x_ij + y_j = 1               for each job j
//	            ∑_j a_ij x_ij ≤ b_i              for each limit and each agent i that it binds
//	            ∑_j c_ij x_ij − L ≤ 0            for each agent i, under min-max-load
//
// The rules say which binary x_ij and y_j there are: see [gap.Linear].
package linear

import (
	"errors"
	"fmt"
	"strconv"

	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// programme has only numbers in its identifiers: users' names appear in comments, quoted.
type programme struct {
	maximise  bool
	variables []variable
	rows      []constraint
	comments  []string
	notes     []string
}

type variable struct {
	name string
	cost gap.Amount
	// free marks the largest load; every other variable is binary.
	free bool
}

// term is a coefficient, with the index of its variable or, in a column, of its row.
type term struct {
	index       int
	coefficient gap.Amount
}

// constraint says that its terms add up to at most its limit, or exactly to it.
type constraint struct {
	name  string
	terms []term
	equal bool
	limit gap.Amount
}

// pairVariable is x_ij for a given agent.
type pairVariable struct{ job, index int }

func newProgramme(in *gap.Instance) (*programme, error) {
	if in.IsMaxMin() {
		return nil, errors.New(
			"LP and MPS cannot hold the max-min fuzzy model, which takes four solves: use the weighted mean")
	}
	p := &programme{
		maximise: in.Objective == gap.MaxProfit,
		comments: []string{"x_i_j = 1 gives job j to agent i, and out_j = 1 leaves it out."},
	}
	if in.Fuzzy != nil {
		p.notes = []string{"The model holds the crisp form of the fuzzy numbers: weighted means, and capacities at α."}
	}
	p.listNames("agent", in.Agents)
	p.listNames("job", in.Jobs)
	linear := in.Linear()
	pairs := p.addJobs(in, linear)
	largestLoad := gap.None
	if in.Objective == gap.MinMaxLoad {
		largestLoad = p.addVariable(variable{name: "largest_load", cost: gap.One, free: true})
	}
	for i, own := range pairs {
		p.addLimits(i, own, linear.Limits)
		if largestLoad != gap.None {
			terms := sum(own, func(j int) gap.Amount { return in.CostTriangle(i, j).Mean() })
			terms = append(terms, term{index: largestLoad, coefficient: -gap.One})
			p.rows = append(p.rows, constraint{name: fmt.Sprint("load_", i+1), terms: terms})
		}
	}
	return p, nil
}

func (p *programme) listNames(kind string, names []string) {
	// Some solvers limit the length of a line.
	const longest = 40
	for at, name := range names {
		if name != "" {
			quoted := strconv.QuoteToASCII(reading.Head(name, longest))
			p.comments = append(p.comments, fmt.Sprintf("%s %d: %s", kind, at+1, quoted))
		}
	}
}

func (p *programme) addVariable(v variable) int {
	p.variables = append(p.variables, v)
	return len(p.variables) - 1
}

// addJobs adds each job's variables and its row, and returns each agent's variables.
func (p *programme) addJobs(in *gap.Instance, linear gap.Linear) [][]pairVariable {
	pairs := make([][]pairVariable, len(in.Agents))
	for j := range in.Jobs {
		row := constraint{name: fmt.Sprint("job_", j+1), equal: true, limit: gap.One}
		for i := range in.Agents {
			if !linear.Permits(i, j) {
				continue
			}
			x := variable{name: fmt.Sprintf("x_%d_%d", i+1, j+1)}
			if in.Objective != gap.MinMaxLoad {
				x.cost = in.CostTriangle(i, j).Mean()
			}
			index := p.addVariable(x)
			pairs[i] = append(pairs[i], pairVariable{job: j, index: index})
			row.terms = append(row.terms, term{index: index, coefficient: gap.One})
		}
		value, optional := linear.LeftOut(j)
		out := variable{name: fmt.Sprint("out_", j+1), cost: value}
		if optional {
			row.terms = append(row.terms, term{index: p.addVariable(out), coefficient: gap.One})
		} else if row.terms == nil {
			// A row needs a term, even one that cannot be met.
			row.terms = []term{{index: p.addVariable(out), coefficient: 0}}
		}
		p.rows = append(p.rows, row)
	}
	return pairs
}

func (p *programme) addLimits(i int, own []pairVariable, limits []gap.Limit) {
	for _, limit := range limits {
		if capacity := limit.Capacity(i); capacity != gap.Unlimited {
			terms := sum(own, func(j int) gap.Amount { return limit.Demand(i, j) })
			p.rows = append(p.rows, constraint{name: limit.RowName(i), terms: terms, limit: capacity})
		}
	}
}

// sum returns the terms of ∑_j coefficient(j) x_ij over one agent's variables.
func sum(own []pairVariable, coefficient func(j int) gap.Amount) []term {
	var terms []term
	for _, x := range own {
		terms = append(terms, term{index: x.index, coefficient: coefficient(x.job)})
	}
	return terms
}

func (p *programme) appendComments(out []byte, mark string) []byte {
	for _, comment := range p.comments {
		out = fmt.Appendf(out, "%s %s\n", mark, comment)
	}
	return out
}
