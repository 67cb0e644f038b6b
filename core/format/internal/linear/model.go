package linear

import (
	"fmt"

	"gaplab/core/gap"
)

// agent holds the indices of one agent's variables, with gap.None for one that does not exist.
type agent struct {
	i int
	// takes holds x_ij for each job, and open is z_i.
	takes []int
	open  int
}

func (p *programme) addModel(in *gap.Instance) {
	linear := in.Linear()
	agents := make([]agent, len(in.Agents))
	for i := range agents {
		agents[i] = agent{i: i, takes: make([]int, len(in.Jobs)), open: gap.None}
	}
	for j := range in.Jobs {
		p.addJob(in, linear, agents, j)
	}
	largestLoad := gap.None
	if in.Objective == gap.MinMaxLoad {
		largestLoad = p.addVariable(variable{name: "largest_load", cost: gap.One, free: true})
	}
	for _, a := range agents {
		if value, mayClose := linear.Opening(a.i); mayClose {
			a.open = p.addVariable(variable{name: fmt.Sprint("open_", a.i+1), cost: value})
			p.addOpening(a)
		}
		p.addLimits(a, linear.Limits)
		p.addTogether(a, linear.Together)
		p.addApart(a, linear.Apart)
		if largestLoad != gap.None {
			load := a.sum(func(j int) gap.Amount { return in.CostTriangle(a.i, j).Mean() })
			p.addRow(fmt.Sprint("load_", a.i+1), plus(load, -gap.One, largestLoad), atMost, 0)
		}
	}
}

// addRow adds a row. One that 0 does not meet gets a term, since LP cannot write it without.
func (p *programme) addRow(name string, terms []term, is relation, limit gap.Amount) {
	if terms == nil && is != atMost {
		terms = []term{{index: 0, coefficient: 0}}
	}
	p.rows = append(p.rows, constraint{name: name, terms: terms, relation: is, limit: limit})
}

// addJob adds job j's variables, its row and the row of a pin within its team.
func (p *programme) addJob(in *gap.Instance, linear gap.Linear, agents []agent, j int) {
	var terms []term
	for i, a := range agents {
		a.takes[j] = gap.None
		if linear.Permits(i, j) {
			x := variable{name: fmt.Sprintf("x_%d_%d", i+1, j+1)}
			if in.Objective != gap.MinMaxLoad {
				x.cost = in.CostTriangle(i, j).Mean()
			}
			a.takes[j] = p.addVariable(x)
		}
		terms = plus(terms, gap.One, a.takes[j])
	}
	value, optional := linear.LeftOut(j)
	out := variable{name: fmt.Sprint("out_", j+1), cost: value}
	if linear.Need(j) > 1 {
		out.most = linear.Need(j)
	}
	if optional {
		terms = plus(terms, gap.One, p.addVariable(out))
	} else if terms == nil {
		// With this every job has a variable, and so the programme has one.
		terms = plus(terms, 0, p.addVariable(out))
	}
	p.addRow(fmt.Sprint("job_", j+1), terms, exactly, gap.Whole(linear.Need(j)))
	if i := linear.Required(j); i != gap.None {
		p.addRow(fmt.Sprint("pin_", j+1), plus(nil, gap.One, agents[i].takes[j]), exactly, gap.One)
	}
}

// addOpening makes z_i the largest x_ij. A row for each job gives a far better relaxation than one for all.
func (p *programme) addOpening(a agent) {
	for j, x := range a.takes {
		if x != gap.None {
			p.addRowIfOpen(a, fmt.Sprintf("opens_%d_%d", a.i+1, j+1), plus(nil, gap.One, x), atMost, gap.One)
		}
	}
	jobs := a.sum(func(int) gap.Amount { return gap.One })
	p.addRowIfOpen(a, fmt.Sprint("used_", a.i+1), jobs, atLeast, gap.One)
}

// addRowIfOpen adds a row whose limit falls to 0 when the agent closes.
func (p *programme) addRowIfOpen(a agent, name string, terms []term, is relation, limit gap.Amount) {
	if a.open != gap.None {
		terms, limit = plus(terms, -limit, a.open), 0
	}
	p.addRow(name, terms, is, limit)
}

func (p *programme) addLimits(a agent, limits []gap.Limit) {
	for _, limit := range limits {
		demand := func(j int) gap.Amount { return limit.Demand(a.i, j) }
		if capacity := limit.Capacity(a.i); capacity != gap.Unlimited {
			p.addRowIfOpen(a, limit.RowName(a.i), a.sum(demand), atMost, capacity)
		}
		if least := limit.Minimum(a.i); least > 0 {
			p.addRowIfOpen(a, "min_"+limit.RowName(a.i), a.sum(demand), atLeast, least)
		}
	}
}

func (p *programme) addTogether(a agent, groups [][]int) {
	for g, group := range groups {
		for _, j := range group {
			terms := plus(plus(nil, gap.One, a.takes[group[0]]), -gap.One, a.takes[j])
			if j != group[0] && terms != nil {
				p.addRow(fmt.Sprintf("together_%d_%d_%d", g+1, a.i+1, j+1), terms, exactly, 0)
			}
		}
	}
}

func (p *programme) addApart(a agent, groups [][]int) {
	for g, group := range groups {
		var terms []term
		for _, j := range group {
			terms = plus(terms, gap.One, a.takes[j])
		}
		if len(terms) > 1 {
			p.addRowIfOpen(a, fmt.Sprintf("apart_%d_%d", g+1, a.i+1), terms, atMost, gap.One)
		}
	}
}

// sum returns the terms of ∑_j coefficient(j) x_ij.
func (a agent) sum(coefficient func(j int) gap.Amount) []term {
	var terms []term
	for j, x := range a.takes {
		terms = plus(terms, coefficient(j), x)
	}
	return terms
}

// plus appends a term, if its variable exists.
func plus(terms []term, coefficient gap.Amount, index int) []term {
	if index == gap.None {
		return terms
	}
	return append(terms, term{index: index, coefficient: coefficient})
}
