// Package linear writes an instance as an integer programme, in the LP and MPS formats:
//
//	minimise    ∑_ij c_ij x_ij + ∑_j u_j y_j + ∑_i f_i z_i    or maximise it, or minimise L
//	subject to  ∑_i x_ij + y_j = r_j                for each job j
//	            x_ij = 1                            for each pin within a team
//	            l_i z_i ≤ ∑_j a_ij x_ij ≤ b_i z_i   for each limit and each agent i that it binds
//	            x_ij ≤ z_i ≤ ∑_h x_ih               for each agent i that may close; for any other z_i is 1
//	            x_ij = x_ih                         for jobs j and h that stay together
//	            ∑_j∈G x_ij ≤ z_i                    for each group G that stays apart
//	            ∑_j c_ij x_ij − L ≤ 0               for each agent i, under min-max-load
//
// The rules say which variables there are: see [gap.Linear].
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

// variable is binary, unless it is free or has a most.
type variable struct {
	name string
	cost gap.Amount
	// free marks the largest load.
	free bool
	// most, if not 0, makes it a whole number from 0 to this.
	most int
}

// term is a coefficient, with the index of its variable or, in a column, of its row.
type term struct {
	index       int
	coefficient gap.Amount
}

// relation is how a row's terms compare with its limit, in the spelling of each format.
type relation struct{ lp, mps string }

var (
	atMost  = relation{lp: "<=", mps: "L"}
	exactly = relation{lp: "=", mps: "E"}
	atLeast = relation{lp: ">=", mps: "G"}
)

type constraint struct {
	name     string
	terms    []term
	relation relation
	limit    gap.Amount
}

func newProgramme(in *gap.Instance) (*programme, error) {
	if in.IsMaxMin() {
		return nil, errors.New(
			"LP and MPS cannot hold the max-min fuzzy model, which takes four solves: use the weighted mean")
	}
	p := &programme{maximise: in.Objective == gap.MaxProfit, comments: legend(in)}
	if in.Fuzzy != nil {
		p.notes = []string{"The model holds the crisp form of the fuzzy numbers: weighted means, and capacities at α."}
	}
	p.listNames("agent", in.Agents)
	p.listNames("job", in.Jobs)
	p.addModel(in)
	return p, nil
}

// legend says what the variables mean.
func legend(in *gap.Instance) []string {
	lines := []string{"x_i_j = 1 gives job j to agent i, and out_j = 1 leaves it out."}
	if in.HasTeams() {
		lines[0] = "x_i_j = 1 gives job j to agent i, and out_j counts the places that the job leaves empty."
	}
	if gap.OpeningCostsRule.Field().Count(in) > 0 {
		lines = append(lines, "open_i = 1 if agent i has a job.")
	}
	return lines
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

func (p *programme) appendComments(out []byte, mark string) []byte {
	for _, comment := range p.comments {
		out = fmt.Appendf(out, "%s %s\n", mark, comment)
	}
	return out
}
