package osman

import "gaplab/core/internal/search"

// neighbourhood walks the feasible 1-interchanges in the paper's order: by pair of agents, then job by job.
// The walk is circular, so after a move it goes on from where it was.
type neighbourhood struct {
	run *search.Run
	s   *search.Solution
	// order is the permutation σ of the agents, drawn from the seed.
	order []int
	// The cursor: two places in order, and a place in each agent's jobs. One past the last job stands for no job.
	p, q, a, b int
	pairsLeft  int
}

func newNeighbourhood(run *search.Run, s *search.Solution) *neighbourhood {
	return &neighbourhood{run: run, s: s, order: run.Random.Permutation(s.Agents), q: 1}
}

// beginLap makes next run once round from the cursor. It finishes the pair of agents that it began in.
func (n *neighbourhood) beginLap() {
	n.pairsLeft = len(n.order) * (len(n.order) - 1) / 2
	if n.a != 0 || n.b != 0 {
		n.pairsLeft++
	}
}

// next returns the next feasible exchange, or false when the lap or the run is over.
func (n *neighbourhood) next() (search.Exchange, bool) {
	s := n.s
	for ; n.pairsLeft > 0; n.nextPair() {
		from, to := n.order[n.p], n.order[n.q]
		ours, theirs := s.Members[from], s.Members[to]
		for ; n.a <= len(ours); n.a, n.b = n.a+1, 0 {
			job, last := s.NoJob(), len(theirs)-1
			if n.a < len(ours) {
				job, last = ours[n.a], len(theirs)
			}
			for b := n.b; b <= last; b++ {
				back := s.NoJob()
				if b < len(theirs) {
					back = theirs[b]
				}
				if x := (search.Exchange{From: from, To: to, Job: job, Back: back}); s.Admits(x) {
					n.b = b + 1
					if job == s.NoJob() {
						x = search.Exchange{From: to, To: from, Job: back, Back: job}
					}
					return x, true
				}
			}
			if !n.run.Poll(2*len(theirs) + 2) {
				return search.Exchange{}, false
			}
		}
	}
	return search.Exchange{}, false
}

func (n *neighbourhood) nextPair() {
	n.pairsLeft--
	n.a, n.b = 0, 0
	if n.q++; n.q == len(n.order) {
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

// choose applies the selection to one lap. admissible may be nil.
func (n *neighbourhood) choose(selection Selection, admissible func(search.Exchange, int64) bool) (best search.Exchange, bestChange int64, found bool) {
	n.beginLap()
	for x, ok := n.next(); ok; x, ok = n.next() {
		change := n.s.CostChange(x)
		if found && change >= bestChange || admissible != nil && !admissible(x, change) {
			continue
		}
		best, bestChange, found = x, change, true
		if change < 0 && selection == FirstAdmissible {
			break
		}
	}
	return best, bestChange, found && !n.run.Stopped()
}

func (selection Selection) describe() string {
	if selection == FirstAdmissible {
		return "the first improving move found"
	}
	return "the best move on offer"
}
