package columns

import (
	"slices"

	"gaplab/core/internal/search"
)

// limits says what each holder may take at a node.
type limits struct {
	*Layout
	// model has an agent for each holder.
	model   *search.Model
	holders []holder
}

// holder is an agent or a pool of them.
type holder struct {
	// least and most limit how many jobs of each kind it takes.
	least, most []int64
	// room is what its least jobs leave of its capacities.
	room []int64
	// twins lists the holders that are interchangeable with it at the root, itself among them.
	twins []int
}

// decision is one side of a branching, on top of those before it.
type decision struct {
	parent       *decision
	holder, kind int
	// The holder takes at least count jobs of the kind, unless there are capped holders: they all take fewer.
	count  int64
	capped []int
}

func newLimits(m *search.Model, layout *Layout) *limits {
	l := &limits{Layout: layout, model: m.Pooled(layout.pools)}
	for h := range layout.pools {
		l.holders = append(l.holders, holder{
			least: make([]int64, len(l.kinds)),
			most:  make([]int64, len(l.kinds)),
			room:  make([]int64, m.Resources),
			twins: []int{h},
		})
	}
	for _, agents := range m.AgentKinds() {
		for _, i := range agents {
			l.holders[i].twins = agents
		}
	}
	return l
}

func (l *limits) demands(h, kind int) []int64 { return l.model.Demands(h, l.kinds[kind][0]) }

// apply sets the limits that follow from the decisions. It reports false if they leave no solution.
func (l *limits) apply(last *decision) bool {
	for h := range l.holders {
		l.release(h)
	}
	for d := last; d != nil; d = d.parent {
		l.obey(d)
	}
	for h := range l.holders {
		if !l.bookLeast(h) {
			return false
		}
	}
	for kind := range l.kinds {
		if !l.tightenMost(kind, l.outer) || len(l.holders) > len(l.agents) && !l.tightenMembers(kind) {
			return false
		}
	}
	return true
}

// release sets a holder's limits to those of the model.
func (l *limits) release(h int) {
	o := &l.holders[h]
	clear(o.least)
	clear(o.most)
	for kind, jobs := range l.kinds {
		if l.model.Allows(h, jobs[0]) {
			o.most[kind] = int64(len(jobs))
		}
	}
}

func (l *limits) obey(d *decision) {
	if d.capped == nil {
		least := l.holders[d.holder].least
		least[d.kind] = max(least[d.kind], d.count)
	}
	for _, h := range d.capped {
		most := l.holders[h].most
		most[d.kind] = min(most[d.kind], d.count-1)
	}
}

// bookLeast sets a holder's room, and reports whether its least jobs fit. A pool's include those of its members.
func (l *limits) bookLeast(h int) bool {
	o := &l.holders[h]
	copy(o.room, l.model.Capacities(h))
	for kind := range l.kinds {
		if l.isPool(h) {
			o.least[kind] = max(o.least[kind], l.totalLeast(kind, l.pools[h]))
		}
		if o.least[kind] > o.most[kind] {
			return false
		}
		if o.least[kind] > 0 {
			for k, demand := range l.demands(h, kind) {
				o.room[k] -= o.least[kind] * demand
			}
		}
	}
	return slices.Min(o.room) >= 0
}

func (l *limits) totalLeast(kind int, holders []int) int64 {
	var total int64
	for _, h := range holders {
		total += l.holders[h].least[kind]
	}
	return total
}

// tightenMembers limits each agent to what its pool may take, and then to what the other agents leave.
func (l *limits) tightenMembers(kind int) bool {
	for _, i := range l.agents {
		if pool := l.poolOf[i]; pool != noPool {
			l.holders[i].most[kind] = min(l.holders[i].most[kind], l.holders[pool].most[kind])
		}
	}
	return l.tightenMost(kind, l.agents)
}

// tightenMost allows each of the holders no more jobs of a kind than the others leave and it has room for.
// It reports whether they can still take them all.
func (l *limits) tightenMost(kind int, holders []int) bool {
	open := int64(len(l.kinds[kind])) - l.totalLeast(kind, holders)
	var places int64
	for _, h := range holders {
		o := &l.holders[h]
		more := min(o.most[kind]-o.least[kind], open)
		if more < 0 {
			return false
		}
		for k, demand := range l.demands(h, kind) {
			if more*demand > o.room[k] {
				more = o.room[k] / demand
			}
		}
		o.most[kind] = o.least[kind] + more
		places += more
	}
	return places >= open
}

// interchangeable lists the holders that could stand in for h at this node, itself among them.
func (l *limits) interchangeable(h int) []int {
	o := &l.holders[h]
	return slices.DeleteFunc(slices.Clone(o.twins), func(twin int) bool {
		other := &l.holders[twin]
		return !slices.Equal(o.least, other.least) || !slices.Equal(o.most, other.most)
	})
}
