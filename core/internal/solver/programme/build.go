package programme

import (
	"math"
	"slices"

	"gaplab/core/internal/search"
)

// New returns the programme of a model with rules, for its total cost.
func New(m *search.Model) *Programme {
	b := builder{
		Programme: &Programme{Model: m, Blocks: make([]Block, m.Agents)},
		bases:     make([]int64, m.Jobs),
		jobTerms:  make([][]Term, m.Jobs),
		pairs:     make([]int32, m.Jobs),
		cliques:   apartCliques(m),
	}
	for j := range m.Jobs {
		b.bases[j] = slices.Min(m.Costs(j))
		if m.MayStayOut(j) {
			b.bases[j] = m.PairCost(m.Outside, j)
		}
		b.Offset += int64(m.Need(j)) * b.bases[j]
	}
	for i := range m.Agents {
		b.addVariables(i)
		b.addAgentRows(i)
	}
	for j, terms := range b.jobTerms {
		b.addRow(Row{Terms: terms, Low: leastAgents(m, j), High: int64(m.Need(j)), Agent: None, Kind: JobRow})
	}
	b.addCoverRows()
	b.makeSource()
	b.index()
	return b.Programme
}

// SizeOf returns about what a model's [Programme.Size] would be.
func SizeOf(m *search.Model) int {
	size := 0
	for j, groups := range m.GroupsByJob() {
		for _, cost := range m.Costs(j) {
			if cost != search.Forbidden {
				size += 2 + m.Resources + len(groups)
			}
		}
	}
	return size
}

func leastAgents(m *search.Model, j int) int64 {
	if m.MayStayOut(j) {
		return 0
	}
	return int64(m.Need(j))
}

type builder struct {
	*Programme
	// bases holds what each job's costs are measured from.
	bases    []int64
	jobTerms [][]Term
	// pairs holds the latest agent's variable for each job, or None.
	pairs   []int32
	cliques [][]int
}

func (b *builder) addVariable(i, j int, cost int64) int32 {
	v := int32(len(b.Variables))
	b.Variables = append(b.Variables, Variable{Cost: cost, Agent: int32(i), Job: int32(j)})
	return v
}

func (b *builder) addVariables(i int) {
	m := b.Model
	block := &b.Blocks[i]
	block.Opener = None
	if m.MayClose(i) {
		block.Opener = b.addVariable(i, None, m.Rules.Opening[i])
	}
	block.First = int32(len(b.Variables))
	for j := range m.Jobs {
		b.pairs[j] = None
		if i != m.Outside && m.Allows(i, j) {
			b.pairs[j] = b.addVariable(i, j, m.PairCost(i, j)-b.bases[j])
			b.jobTerms[j] = append(b.jobTerms[j], Term{Index: b.pairs[j], Weight: 1})
		}
	}
	block.End = int32(len(b.Variables))
}

func (b *builder) addAgentRows(i int) {
	m := b.Model
	for k := range m.Resources {
		terms := b.pairTerms(i, func(j int) int64 { return m.Demands(i, j)[k] })
		low, high := m.Minimums(i)[k], m.Capacities(i)[k]
		b.addRow(Row{Terms: terms, Low: low, High: high, Agent: int32(i), Kind: LimitRow, Resource: int16(k)})
	}
	if m.Rules.Opening[i] < 0 {
		terms := b.pairTerms(i, func(int) int64 { return 1 })
		b.addRow(Row{Terms: terms, Low: 1, High: int64(m.Jobs), Agent: int32(i), Kind: UseRow})
	}
	for _, group := range b.cliques {
		var terms []Term
		for _, j := range group {
			if b.pairs[j] != None {
				terms = append(terms, Term{Index: b.pairs[j], Weight: 1})
			}
		}
		b.addRow(Row{Terms: terms, High: 1, Agent: int32(i), Kind: ApartRow})
	}
}

// pairTerms lists agent i's pairs with the weights of their jobs, other than 0.
func (b *builder) pairTerms(i int, weight func(j int) int64) []Term {
	block := b.Blocks[i]
	terms := make([]Term, 0, block.End-block.First)
	for v := block.First; v < block.End; v++ {
		if w := weight(int(b.Variables[v].Job)); w != 0 {
			terms = append(terms, Term{Index: v, Weight: w})
		}
	}
	return terms
}

// addCoverRows asks that the open agents have room for the least that the jobs need of each resource,
// and that there are enough of them for that.
func (b *builder) addCoverRows() {
	m := b.Model
	var everyOpener []Term
	for _, block := range b.Blocks {
		if block.Opener != None {
			everyOpener = append(everyOpener, Term{Index: block.Opener, Weight: 1})
		}
	}
	if everyOpener == nil {
		return
	}
	fewest := b.fewestForJobs()
	for k := range m.Resources {
		need := b.uncovered(k)
		if need <= 0 {
			continue
		}
		var terms []Term
		for _, opener := range everyOpener {
			if capacity := m.Capacities(int(b.Variables[opener.Index].Agent))[k]; capacity > 0 {
				terms = append(terms, Term{Index: opener.Index, Weight: min(capacity, need)})
			}
		}
		b.addRow(Row{Terms: terms, Low: need, High: math.MaxInt64, Agent: None, Kind: CoverRow})
		fewest = max(fewest, fewestToReach(terms, need))
	}
	b.addRow(Row{Terms: everyOpener, Low: int64(fewest), High: math.MaxInt64, Agent: None, Kind: CoverRow})
}

// fewestForJobs returns how many agents must open for the places of one job, or of one group apart.
func (b *builder) fewestForJobs() int {
	m := b.Model
	var most int64
	for j := range m.Jobs {
		most = max(most, leastAgents(m, j))
	}
	for _, group := range b.cliques {
		var places int64
		for _, j := range group {
			places += leastAgents(m, j)
		}
		most = max(most, places)
	}
	for i := range m.Agents {
		if i != m.Outside && !m.MayClose(i) {
			most--
		}
	}
	return int(most)
}

// uncovered returns the least that the jobs need of resource k beyond the capacities of the agents that cannot close.
// It returns 0 where a row of such numbers could overflow.
func (b *builder) uncovered(k int) int64 {
	m := b.Model
	largest := math.MaxInt64 / 2 / int64(m.Agents)
	var need int64
	for j, terms := range b.jobTerms {
		least := largest
		for _, term := range terms {
			least = min(least, m.Demands(int(b.Variables[term.Index].Agent), j)[k])
		}
		if need += leastAgents(m, j) * least; need >= largest {
			return 0
		}
	}
	for i := 0; i < m.Agents && need > 0; i++ {
		if !m.MayClose(i) {
			need -= m.Capacities(i)[k]
		}
	}
	return need
}

// fewestToReach returns how many of the weights it takes to reach a total, or how many there are if they fall short.
func fewestToReach(terms []Term, total int64) int {
	weights := make([]int64, len(terms))
	for at, term := range terms {
		weights[at] = term.Weight
	}
	slices.Sort(weights)
	count := 0
	for ; total > 0 && count < len(weights); count++ {
		total -= weights[len(weights)-1-count]
	}
	return count
}
