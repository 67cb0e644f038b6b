package osman

import "gaplab/core/internal/search"

// neighbourhood walks the feasible 1-interchanges in the paper's order: by pair of agents, then job by job.
// The walk is circular, so after a move it goes on from where it was.
type neighbourhood struct {
	run *search.Run
	s   *search.Solution
	// order is the permutation σ of the agents, drawn from the seed.
	order []int
	// p < q are the places in order of the pair of agents that the walk has reached.
	p, q int
	// jobAt and backAt are its places in those agents' jobs. One past the last job stands for no job.
	jobAt, backAt int
	// pairsLeft counts the pairs of agents until the pass ends.
	pairsLeft int
}

func newNeighbourhood(run *search.Run, s *search.Solution) *neighbourhood {
	return &neighbourhood{run: run, s: s, order: run.Random.Permutation(s.Agents), q: 1}
}

// beginPass makes next go once round from where it is. It finishes the pair of agents that it began in.
func (n *neighbourhood) beginPass() {
	n.pairsLeft = len(n.order) * (len(n.order) - 1) / 2
	if n.jobAt != 0 || n.backAt != 0 {
		n.pairsLeft++
	}
}

// next returns the next feasible exchange, or false when the pass or the run is over.
func (n *neighbourhood) next() (search.Exchange, bool) {
	s := n.s
	for ; n.pairsLeft > 0; n.nextPair() {
		from, to := n.order[n.p], n.order[n.q]
		jobs, backs := s.Members[from], s.Members[to]
		for ; n.jobAt <= len(jobs); n.jobAt++ {
			// No job for no job is not a move.
			job := s.NoJob()
			last := len(backs) - 1
			if n.jobAt < len(jobs) {
				job = jobs[n.jobAt]
				last = len(backs)
			}
			for at := n.backAt; at <= last; at++ {
				x := search.Exchange{From: from, To: to, Job: job, Back: s.NoJob()}
				if at < len(backs) {
					x.Back = backs[at]
				}
				if !s.Admits(x) {
					continue
				}
				n.backAt = at + 1
				if job == s.NoJob() {
					// A shift has its job in Job.
					return search.Exchange{From: to, To: from, Job: x.Back, Back: job}, true
				}
				return x, true
			}
			if !n.run.Poll(2*len(backs) + 2) {
				return search.Exchange{}, false
			}
			n.backAt = 0
		}
	}
	return search.Exchange{}, false
}

func (n *neighbourhood) nextPair() {
	n.pairsLeft--
	n.jobAt = 0
	n.backAt = 0
	n.q++
	if n.q == len(n.order) {
		n.p = (n.p + 1) % (len(n.order) - 1)
		n.q = n.p + 1
	}
}

// Selection says which admissible neighbour is taken.
type Selection string

// The selection strategies of section 3.
const (
	// FirstAdmissible takes the first improving move, and otherwise the least bad one.
	FirstAdmissible Selection = "first"
	// BestAdmissible takes the best move of the whole neighbourhood.
	BestAdmissible Selection = "best"
)

func (selection Selection) describe() string {
	if selection == FirstAdmissible {
		return "the first improving move found"
	}
	return "the best move on offer"
}

// move is an exchange with what it adds to the cost.
type move struct {
	search.Exchange
	change int64
}

// choose applies the selection to one pass. If admissible is nil, every move is.
func (n *neighbourhood) choose(selection Selection, admissible func(search.Exchange, int64) bool) (move, bool) {
	var best move
	found := false
	n.beginPass()
	for x, ok := n.next(); ok; x, ok = n.next() {
		change := n.s.CostChange(x)
		if found && change >= best.change {
			continue
		}
		if admissible != nil && !admissible(x, change) {
			continue
		}
		best = move{Exchange: x, change: change}
		found = true
		if change < 0 && selection == FirstAdmissible {
			break
		}
	}
	return best, found && !n.run.Stopped()
}
