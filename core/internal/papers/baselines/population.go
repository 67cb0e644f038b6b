package baselines

import (
	"slices"

	"gaplab/core/internal/random"
	"gaplab/core/internal/search"
)

// individual is a member of the genetic algorithm's population.
type individual struct {
	// genes holds each job's agent.
	genes []int16
	cost  int64
	// unfitness is the total overload.
	unfitness float64
	// hash spares most comparisons of genes.
	hash uint64
}

// newIndividual copies a complete solution into genes.
func newIndividual(s *search.Solution, genes []int16) individual {
	const fnvPrime = 0x100000001b3
	var hash uint64
	for j, i := range s.Agent {
		genes[j] = int16(i)
		hash = hash*fnvPrime + uint64(i)
	}
	return individual{genes: genes, cost: s.Total, unfitness: s.TotalOverload(), hash: hash}
}

type population []individual

// tournament returns the cheaper of two random members; overload plays no part in it.
func (p population) tournament(source *random.Source) *individual {
	a := &p[source.Below(len(p))]
	b := &p[source.Below(len(p))]
	if b.cost < a.cost {
		return b
	}
	return a
}

// placeFor returns the member that a child should replace: the most overloaded, and among equals the dearest.
// It returns nil if the child duplicates a member.
func (p population) placeFor(child individual) *individual {
	worst := &p[0]
	for at := range p {
		member := &p[at]
		if member.hash == child.hash && slices.Equal(member.genes, child.genes) {
			return nil
		}
		if member.unfitness > worst.unfitness || member.unfitness == worst.unfitness && member.cost > worst.cost {
			worst = member
		}
	}
	return worst
}

func (p population) countFeasible() float64 {
	count := 0.0
	for _, member := range p {
		if member.unfitness == 0 {
			count++
		}
	}
	return count
}

// countUsing returns how many members give job j to agent i.
func (p population) countUsing(i, j int) float64 {
	count := 0.0
	for _, member := range p {
		if int(member.genes[j]) == i {
			count++
		}
	}
	return count
}
