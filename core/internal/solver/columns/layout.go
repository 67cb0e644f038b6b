package columns

import (
	"slices"

	"gaplab/core/internal/search"
)

// Layout says which rows and sets the master programme of a model has.
type Layout struct {
	// kinds lists the jobs of each kind.
	kinds [][]int
	// pools lists the agents of each holder. The first holders are the agents themselves, and the rest pool several.
	pools [][]int
	// poolOf holds the holder that pools each holder with others, or noPool.
	poolOf []int
	// agents lists the holders that are agents, and outer those that are in no pool. Each list shares out all jobs.
	agents, outer []int
}

const noPool = -1

// NewLayout finds the model's kinds of job and its pools. It returns nil if the master would be too large.
func NewLayout(run *search.Run, m *search.Model) *Layout {
	if len(m.Cost) > mostPairs {
		return nil
	}
	l := &Layout{kinds: m.JobKinds(), poolOf: slices.Repeat([]int{noPool}, m.Agents)}
	run.Poll(layoutWork(len(m.Demand)))
	if len(l.kinds) > mostRows {
		return nil
	}
	for i := range m.Agents {
		l.pools = append(l.pools, []int{i})
		l.agents = append(l.agents, i)
	}
	if 2*len(l.kinds) <= mostRows {
		l.addPools(m)
	}
	for h, pool := range l.poolOf {
		if pool == noPool {
			l.outer = append(l.outer, h)
		}
	}
	return l
}

func (l *Layout) addPools(m *search.Model) {
	pools := m.Pools()
	if len(pools) == 1 {
		// A pool of everyone takes every job, which tells nothing.
		return
	}
	pools = slices.DeleteFunc(pools, func(pool []int) bool { return len(pool) == 1 || isUnwieldy(m, pool) })
	if (1+len(pools))*len(l.kinds) > mostRows {
		return
	}
	for _, pool := range pools {
		for _, i := range pool {
			l.poolOf[i] = len(l.pools)
		}
		l.pools = append(l.pools, pool)
		l.poolOf = append(l.poolOf, noPool)
	}
}

// isUnwieldy reports whether a pool's knapsack has too many states to be solved exactly, without which it adds little.
func isUnwieldy(m *search.Model, pool []int) bool {
	rooms := 1.0
	for k := range m.Resources {
		total := 1.0
		for _, i := range pool {
			total += float64(m.Capacities(i)[k])
		}
		rooms *= total
	}
	return rooms > mostPoolRooms
}

func (l *Layout) rows() int { return (1 + len(l.pools) - len(l.agents)) * len(l.kinds) }

func (l *Layout) isPool(h int) bool { return h >= len(l.agents) }

// linkRow returns the first of the rows in which a pool hands its jobs on to its members.
func (l *Layout) linkRow(pool int) int { return (1 + pool - len(l.agents)) * len(l.kinds) }

// coverRow returns the first of the rows that a holder's packings count towards.
func (l *Layout) coverRow(h int) int {
	if l.poolOf[h] == noPool {
		return 0
	}
	return l.linkRow(l.poolOf[h])
}
