package columns

import (
	"gaplab/core/internal/search"
	"gaplab/core/internal/solver/knapsack"
	"gaplab/core/internal/solver/lagrange"
	"gaplab/core/internal/solver/simplex"
)

// master is the programme whose columns are the holders' packings. In a holder's cover rows a packing's coefficients
// are minus the numbers of jobs that it takes. A pool's packing then has the same numbers in its link rows.
type master struct {
	*limits
	*simplex.Boxstep
	run        *search.Run
	duals      *lagrange.Duals
	knapsacks  []knapsack.Agent
	subproblem knapsack.Subproblem
	// costs holds each holder's cost for each kind, measured from its least. A pool pays for its members.
	costs [][]float64
	// counts is one packing and earnings what one holder gets for a job, both by kind.
	counts   []int64
	earnings []float64
	// entries is room for one column.
	entries []simplex.Entry
}

func newMaster(run *search.Run, duals *lagrange.Duals, layout *Layout) *master {
	l := newLimits(duals.Model(), layout)
	p := &master{
		limits:     l,
		run:        run,
		duals:      duals,
		subproblem: knapsack.NewExact(run, l.model),
		counts:     make([]int64, len(l.kinds)),
		earnings:   make([]float64, len(l.kinds)),
	}
	for h, pool := range l.pools {
		p.knapsacks = append(p.knapsacks, knapsack.NewAgent(l.model, l.model.Capacities(h), duals.Prices(pool[0])))
		costs := make([]float64, len(l.kinds))
		for kind, jobs := range l.kinds {
			if l.model.Allows(h, jobs[0]) && l.poolOf[h] == noPool {
				costs[kind] = float64(l.model.PairCost(h, jobs[0]) - duals.LeastCost(jobs[0]))
			}
		}
		p.costs = append(p.costs, costs)
	}
	limits := make([]float64, l.rows())
	for kind, jobs := range l.kinds {
		limits[kind] = -float64(len(jobs))
	}
	p.Boxstep = simplex.NewBoxstep(simplex.New(run, limits, len(l.holders)), p.price)
	return p
}

// firstMultipliers returns the duals' multipliers, with the pools passing on all that they earn.
func (p *master) firstMultipliers() []float64 {
	multipliers := make([]float64, p.rows())
	for kind, jobs := range p.kinds {
		for _, j := range jobs {
			multipliers[kind] += max(0, p.duals.Job[j]) / float64(len(jobs))
		}
		for pool := len(p.agents); pool < len(p.holders); pool++ {
			multipliers[p.linkRow(pool)+kind] = max(0, multipliers[kind]-p.costs[pool][kind])
		}
	}
	return multipliers
}

// restrict makes the columns and the knapsacks obey the decisions. It reports false if they leave no solution.
func (p *master) restrict(last *decision) bool {
	p.run.Poll(limitsWork(len(p.holders) * len(p.kinds)))
	if !p.apply(last) {
		return false
	}
	p.Prune(keptColumns)
	for h := range p.holders {
		p.stock(h)
		p.ban(h)
	}
	return true
}

// stock gives a holder's knapsack an item for each job that it may take and need not.
func (p *master) stock(h int) {
	o, a := &p.holders[h], &p.knapsacks[h]
	copy(a.Room, o.room)
	a.Items = a.Items[:0]
	for kind, jobs := range p.kinds {
		for range o.most[kind] - o.least[kind] {
			item := knapsack.NewItem(p.model, h, jobs[0], p.costs[h][kind])
			item.Job = int32(kind)
			a.Items = append(a.Items, item)
		}
	}
	a.Live = len(a.Items)
}

// packing returns the entries of a holder's column that are in its cover rows.
func (p *master) packing(h int, c *simplex.Column) []simplex.Entry {
	if p.isPool(h) {
		return c.Entries[:len(c.Entries)/2]
	}
	return c.Entries
}

// ban marks a holder's columns that break its limits.
func (p *master) ban(h int) {
	o := &p.holders[h]
	first := p.coverRow(h)
	needed := 0
	for _, count := range o.least {
		if count > 0 {
			needed++
		}
	}
	for _, c := range p.Columns(h) {
		c.Banned = false
		missing := needed
		for _, e := range p.packing(h, c) {
			kind, count := e.Row-first, int64(-e.Value)
			if count < o.least[kind] || count > o.most[kind] {
				c.Banned = true
			}
			if o.least[kind] > 0 {
				missing--
			}
		}
		c.Banned = c.Banned || missing > 0
	}
	p.run.Poll(banWork(len(p.Columns(h))))
}
