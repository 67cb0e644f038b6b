package branch

import (
	"slices"

	"gaplab/core/internal/solver/programme"
)

// shape is a way to choose the pairs of the best solution that are set free.
type shape int

const (
	// wholeAgents frees all jobs of a few agents that could trade with each other.
	wholeAgents shape = iota
	// chainedJobs frees jobs that could make room for each other.
	chainedJobs
	// disputedJobs frees first the pairs that the relaxation does not have, as in RINS (Danna and others, 2005).
	disputedJobs
	shapes
)

// Improver is large neighbourhood search: it fixes most of the best solution, and searches the rest with a tree.
type Improver struct {
	root *Root
	// core is the programme of the solutions that cost at most cutoff, and byJob lists its pairs.
	core   *programme.Domain
	cutoff int64
	byJob  [][]int32
	// members holds each agent's jobs in the best solution, and loose marks the pairs of it that are set free.
	members [][]int
	loose   []bool
	freed   int
	// invited marks the agents that may open.
	invited []bool

	tree  *tree
	shape shape
	// sizes holds how many pairs each shape frees. It adapts so that about half the trees finish within their work.
	sizes [shapes]float64
	// work is that of the current tree, and effort what a tree may take.
	work, effort int64
	rounds       int
}

// NewImprover returns a search on a root whose prices are ready.
func NewImprover(root *Root) *Improver {
	s := &Improver{root: root, effort: firstEffort, loose: make([]bool, len(root.run.Cost))}
	for at := range s.sizes {
		s.sizes[at] = firstNeighbourhood
	}
	return s
}

// Advance works on one node. The run must have a solution.
func (s *Improver) Advance() {
	run := s.root.run
	if s.tree == nil {
		s.begin()
	}
	before := run.Work
	if !s.tree.done {
		s.tree.advance()
	}
	if s.work += run.Work - before; !s.tree.done && s.work < s.effort {
		return
	}
	size := &s.sizes[s.shape]
	if s.tree.done {
		*size = min(*size*neighbourhoodGrowth, float64(run.PlaceCount()))
	} else {
		*size = max(*size/neighbourhoodGrowth, leastNeighbourhood)
	}
	s.effort += s.effort / effortGrowthDivisor
	s.tree = nil
}

func (s *Improver) begin() {
	root := s.root
	if s.core == nil || s.cutoff != root.cutoff() {
		s.adoptBest()
	}
	s.work = 0
	s.rounds++
	s.shape = shape(s.rounds) % shapes
	method := Linear
	if root.Leader() == Lagrangian && root.run.Random.Float() < lagrangianShare {
		method = Lagrangian
	}
	s.tree = root.newTree(s.neighbourhood(), method, s.cutoff)
}

func (s *Improver) adoptBest() {
	run := s.root.run
	s.cutoff = s.root.cutoff()
	p := s.root.core(s.cutoff)
	if p != nil {
		s.core = programme.NewDomain(p)
	}
	if p == nil || !s.core.Propagate() {
		s.core = nil
		s.root.raise(s.cutoff + 1)
		return
	}
	s.byJob = make([][]int32, run.Jobs)
	for v, variable := range p.Variables {
		if variable.Job != programme.None {
			s.byJob[variable.Job] = append(s.byJob[variable.Job], int32(v))
		}
	}
	s.members = make([][]int, run.Agents)
	for j := range run.Jobs {
		for _, i := range run.Team(run.Best.Agents, j) {
			s.members[i] = append(s.members[i], j)
		}
	}
	run.Poll(2 * p.Size)
}

// neighbourhood returns the programme that is left once all but the chosen pairs are fixed, or nil if it is empty.
func (s *Improver) neighbourhood() *programme.Programme {
	d, run := s.core, s.root.run
	if d == nil {
		return nil
	}
	s.choose()
	defer d.Undo(d.Mark())
	for i, block := range d.Blocks {
		if block.Opener != programme.None && len(s.members[i]) == 0 && !s.invited[i] &&
			d.Value[block.Opener] == programme.Free {
			d.Fix(block.Opener, 0)
		}
	}
	for j, pairs := range s.byJob {
		team := run.Team(run.Best.Agents, j)
		for _, v := range pairs {
			i := int(d.Variables[v].Agent)
			if d.Value[v] == programme.Free && !s.loose[run.Pair(i, j)] && slices.Contains(team, i) {
				d.Fix(v, 1)
			}
		}
	}
	var p *programme.Programme
	if d.Propagate() {
		p = d.Restrict()
	}
	run.Poll(2*d.TakeWork() + len(d.Variables))
	return p
}

func (s *Improver) choose() {
	run := s.root.run
	for i, jobs := range s.members {
		for _, j := range jobs {
			s.loose[run.Pair(i, j)] = false
		}
	}
	s.invited = make([]bool, run.Agents)
	s.freed = 0
	size := int(s.sizes[s.shape])
	if s.shape == disputedJobs {
		s.freeDisputed(size / 2)
	}
	var freedJobs []int
	for tries := 0; s.freed < size && tries < triesPerPair*size; tries++ {
		j := run.Random.Below(run.Jobs)
		if len(freedJobs) > 0 && run.Random.Below(restartOdds) > 0 {
			j = freedJobs[run.Random.Below(len(freedJobs))]
		}
		freedJobs = s.freeAt(s.rival(j), freedJobs)
	}
	run.Poll(scoreWork*size + run.PlaceCount())
}

// rival returns an agent that might take job j: the cheaper by the root's prices of a few drawn from the core.
func (s *Improver) rival(j int) int {
	run := s.root.run
	pairs := s.byJob[j]
	if len(pairs) == 0 {
		return run.Team(run.Best.Agents, j)[0]
	}
	var best *programme.Variable
	for range 1 + run.Random.Below(1+len(pairs)/2) {
		drawn := &s.core.Variables[pairs[run.Random.Below(len(pairs))]]
		if best == nil || s.root.reducedCosts[drawn.Source] < s.root.reducedCosts[best.Source] {
			best = drawn
		}
	}
	return int(best.Agent)
}

// freeAt frees one of agent i's jobs, or all of them, and appends those to the list.
func (s *Improver) freeAt(i int, freedJobs []int) []int {
	run := s.root.run
	s.invited[i] = true
	jobs := s.members[i]
	switch s.shape {
	case chainedJobs, disputedJobs:
		if len(jobs) > 0 {
			jobs = jobs[run.Random.Below(len(jobs)):][:1]
		}
	case wholeAgents:
	}
	for _, j := range jobs {
		if s.free(i, j) {
			freedJobs = append(freedJobs, j)
		}
	}
	return freedJobs
}

// free reports whether the pair was not free before.
func (s *Improver) free(i, j int) bool {
	loose := &s.loose[s.root.run.Pair(i, j)]
	if *loose {
		return false
	}
	*loose = true
	s.freed++
	return true
}

// freeDisputed frees up to count pairs, each the likelier the less the relaxation has of it.
func (s *Improver) freeDisputed(count int) {
	run := s.root.run
	for _, j := range run.Random.Permutation(run.Jobs) {
		team := run.Team(run.Best.Agents, j)
		for _, v := range s.byJob[j] {
			pair := &s.core.Variables[v]
			i := int(pair.Agent)
			if s.freed < count && slices.Contains(team, i) && run.Random.Float() > s.root.values[pair.Source] {
				s.free(i, j)
			}
		}
	}
	run.Poll(len(s.core.Variables))
}
