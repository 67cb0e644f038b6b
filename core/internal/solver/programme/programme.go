package programme

import (
	"slices"

	"gaplab/core/internal/reduce"
	"gaplab/core/internal/search"
)

// None stands for no variable, row or job.
const None = -1

// Variable is a pair, or an agent's opener.
type Variable struct {
	Cost int64
	// Job is None for an opener.
	Agent, Job int32
	// Source is its index in the programme that all restrictions began from.
	Source int32
}

// Term is a variable in a row, or a row in a variable's column.
type Term struct {
	Index  int32
	Weight int64
}

// Kind says what a row stands for.
type Kind int8

// The kinds of row.
const (
	JobRow Kind = iota
	LimitRow
	// UseRow keeps an agent that gains by opening from doing so with no job.
	UseRow
	ApartRow
	// CoverRow has only openers.
	CoverRow
)

// Row keeps a weighted sum of variables from Low to High, unless its agent is closed.
type Row struct {
	Terms     []Term
	Low, High int64
	// Heaviest is the largest magnitude of a weight.
	Heaviest int64
	// Agent is None for a row that several agents share.
	Agent  int32
	Source int32
	Kind   Kind
	// Resource is that of a LimitRow.
	Resource int16
}

// Block is an agent's part of the programme.
type Block struct {
	// Opener is None if it is settled whether the agent is open.
	Opener int32
	// Its pairs are the variables from First up to End.
	First, End int32
	Rows       []int32
	// Closed means that a restriction has closed the agent.
	Closed bool
}

// Programme is a model, or what is left of it once some variables are fixed.
type Programme struct {
	Model     *search.Model
	Variables []Variable
	Rows      []Row
	Columns   [][]Term
	// Blocks has one for each agent of the model.
	Blocks []Block
	// Offset is added to the variables' costs to give the model's.
	Offset int64
	// Size counts the variables and the terms, as a measure of the work that one pass takes.
	Size int

	// taken lists the pairs that restrictions have fixed at 1.
	taken []Variable
}

// Opener returns the variable that a row's limits are multiplied by, or None.
func (p *Programme) Opener(row *Row) int32 {
	if row.Agent == None {
		return None
	}
	return p.Blocks[row.Agent].Opener
}

// addRow narrows a row's limits to what its terms can reach, and leaves it out if it then says nothing.
func (p *Programme) addRow(row Row) {
	var least, most, step int64
	row.Heaviest = 0
	for _, term := range row.Terms {
		least += min(term.Weight, 0)
		most += max(term.Weight, 0)
		row.Heaviest = max(row.Heaviest, term.Weight, -term.Weight)
		if step != 1 {
			step = reduce.GCD(step, max(term.Weight, -term.Weight))
		}
	}
	if row.Low <= least && row.High >= most {
		return
	}
	row.Low = max(row.Low, least)
	row.High = min(row.High, most)
	if step > 1 && row.Low <= row.High {
		row.Low += (most - row.Low) % step
		row.High -= (row.High - least) % step
	}
	if row.Agent != None {
		block := &p.Blocks[row.Agent]
		block.Rows = append(block.Rows, int32(len(p.Rows)))
	}
	p.Rows = append(p.Rows, row)
}

// makeSource makes the programme the one that restrictions count from.
func (p *Programme) makeSource() {
	for v := range p.Variables {
		p.Variables[v].Source = int32(v)
	}
	for r := range p.Rows {
		p.Rows[r].Source = int32(r)
	}
}

// index sets Columns and Size, once the rows are complete.
func (p *Programme) index() {
	lengths := make([]int, len(p.Variables))
	terms := 0
	for _, row := range p.Rows {
		terms += len(row.Terms)
		for _, term := range row.Terms {
			lengths[term.Index]++
		}
	}
	p.Size = len(p.Variables) + len(p.Rows) + terms
	storage := make([]Term, terms)
	p.Columns = make([][]Term, len(p.Variables))
	for v, length := range lengths {
		p.Columns[v], storage = storage[:0:length], storage[length:]
	}
	for r, row := range p.Rows {
		for _, term := range row.Terms {
			p.Columns[term.Index] = append(p.Columns[term.Index], Term{Index: int32(r), Weight: term.Weight})
		}
	}
}

// Evaluate returns the cost of setting the listed variables to 1 and all others to 0, with the offset,
// and whether that keeps every row. An opener is to be listed if one of its pairs is.
func (p *Programme) Evaluate(ones []int32) (cost int64, feasible bool) {
	sums := make([]int64, len(p.Rows))
	open := make([]bool, len(p.Blocks))
	cost = p.Offset
	for _, v := range ones {
		cost += p.Variables[v].Cost
		open[p.Variables[v].Agent] = true
		for _, term := range p.Columns[v] {
			sums[term.Index] += term.Weight
		}
	}
	for r, sum := range sums {
		row := &p.Rows[r]
		if (sum < row.Low || sum > row.High) && (p.Opener(row) == None || open[row.Agent]) {
			return cost, false
		}
	}
	return cost, true
}

// Agents returns a feasible list of the variables that are 1 as the model's agents by place.
func (p *Programme) Agents(ones []int32) []int { return p.fill(ones, p.Model.Outside) }

// Partial is Agents for any list of variables. It drops those that a job has no place for, and leaves the places that
// get none to Nobody.
func (p *Programme) Partial(ones []int32) []int { return p.fill(ones, search.Nobody) }

func (p *Programme) fill(ones []int32, otherwise int) []int {
	m := p.Model
	agents := slices.Repeat([]int{otherwise}, m.PlaceCount())
	filled := make([]int, m.Jobs)
	place := func(pair Variable) {
		if pair.Job != None && filled[pair.Job] < m.Need(int(pair.Job)) {
			m.Team(agents, int(pair.Job))[filled[pair.Job]] = int(pair.Agent)
			filled[pair.Job]++
		}
	}
	for _, pair := range p.taken {
		place(pair)
	}
	for _, v := range ones {
		place(p.Variables[v])
	}
	return agents
}
