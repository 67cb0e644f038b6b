package explain

import (
	"slices"

	"gaplab/core/gap"
)

const (
	// flowBudget limits the pairs that the flows of one instance look at, to some hundredths of a second.
	flowBudget = 10_000_000
	// arcWork is the work of finding an arc, counted in pairs.
	arcWork = 8
)

// market has seekers who each want an amount, and sources that each hold one. Jobs seek the capacity of agents, and
// agents with minimums seek jobs. By Hall's theorem all can be served unless some set of seekers is short.
type market struct {
	wants, holds []gap.Amount
	// link returns the most that a seeker can get from a source.
	link func(seeker, source int) gap.Amount
}

// supply returns what the seekers want, and the most that they could get if there were no others.
// Every reason rests on these two sums, and none on the flow that proposed the seekers.
func (m *market) supply(seekers []int) (want, get gap.Amount) {
	for _, seeker := range seekers {
		want = gap.AddCapped(want, m.wants[seeker])
	}
	for source, held := range m.holds {
		var asked gap.Amount
		for at := 0; at < len(seekers) && asked < held; at++ {
			asked = gap.AddCapped(asked, m.link(seekers[at], source))
		}
		get = gap.AddCapped(get, min(held, asked))
	}
	return want, get
}

// seekers returns all who want anything.
func (m *market) seekers() []int {
	var all []int
	for seeker, want := range m.wants {
		if want > 0 {
			all = append(all, seeker)
		}
	}
	return all
}

// shortSet returns seekers who want more than they can get, or nil if there are none or the budget ends first.
func (m *market) shortSet(budget *int) []int {
	f := &flow{
		market:   m,
		budget:   budget,
		spare:    slices.Clone(m.holds),
		arcs:     map[int]*arc{},
		outOf:    make([][]*arc, len(m.holds)),
		seekerAt: make([]visit, len(m.wants)),
		sourceAt: make([]visit, len(m.holds)),
	}
	for seeker, want := range m.wants {
		for want > 0 && *budget > 0 {
			source := f.search(seeker)
			if source != gap.None {
				want -= f.augment(source, want)
				continue
			}
			short := f.confined()
			if want, get := m.supply(short); want > get {
				return short
			}
			return nil
		}
	}
	return nil
}

// arc is what a seeker gets from a source so far.
type arc struct {
	seeker int
	amount gap.Amount
}

// visit says in which search a node was last reached, and from which node of the other side.
type visit struct{ search, from int }

// flow serves the seekers one after another, by shortest augmenting paths.
type flow struct {
	*market
	budget *int
	spare  []gap.Amount
	// Few pairs carry anything, so arcs holds only those, by their key. outOf lists them by source.
	arcs  map[int]*arc
	outOf [][]*arc

	searches           int
	seekerAt, sourceAt []visit
	queue              []int
	// next is the source to try first. Going round spreads the load, so that most searches end at once.
	next int
}

func (f *flow) key(seeker, source int) int { return seeker*len(f.holds) + source }

// room returns how much more a seeker can get from a source.
func (f *flow) room(seeker, source int) gap.Amount {
	room := f.link(seeker, source)
	if room > 0 {
		*f.budget -= arcWork
		if a := f.arcs[f.key(seeker, source)]; a != nil {
			room -= a.amount
		}
	}
	return room
}

// search returns the nearest source with something to spare, or None.
func (f *flow) search(start int) int {
	f.searches++
	f.seekerAt[start] = visit{search: f.searches, from: gap.None}
	f.queue = append(f.queue[:0], start)
	for at := 0; at < len(f.queue); at++ {
		seeker := f.queue[at]
		for step := range f.holds {
			source := (f.next + step) % len(f.holds)
			*f.budget--
			if f.sourceAt[source].search == f.searches || f.room(seeker, source) == 0 {
				continue
			}
			f.sourceAt[source] = visit{search: f.searches, from: seeker}
			if f.spare[source] > 0 {
				f.next = source + 1
				return source
			}
			f.reachServed(source)
		}
	}
	return gap.None
}

// reachServed queues the seekers who get something from a source, and might get it elsewhere.
func (f *flow) reachServed(source int) {
	*f.budget -= len(f.outOf[source])
	for _, a := range f.outOf[source] {
		if a.amount > 0 && f.seekerAt[a.seeker].search != f.searches {
			f.seekerAt[a.seeker] = visit{search: f.searches, from: source}
			f.queue = append(f.queue, a.seeker)
		}
	}
}

// augment sends up to an amount along the path that the search found to a source, and returns how much it was.
func (f *flow) augment(end int, amount gap.Amount) gap.Amount {
	amount = min(amount, f.spare[end])
	var gaining, losing []*arc
	for source := end; source != gap.None; {
		seeker := f.sourceAt[source].from
		amount = min(amount, f.room(seeker, source))
		gaining = append(gaining, f.arc(seeker, source))
		if source = f.seekerAt[seeker].from; source != gap.None {
			losing = append(losing, f.arc(seeker, source))
			amount = min(amount, losing[len(losing)-1].amount)
		}
	}
	for _, a := range gaining {
		a.amount += amount
	}
	for _, a := range losing {
		a.amount -= amount
	}
	f.spare[end] -= amount
	return amount
}

func (f *flow) arc(seeker, source int) *arc {
	a := f.arcs[f.key(seeker, source)]
	if a == nil {
		a = &arc{seeker: seeker}
		f.arcs[f.key(seeker, source)] = a
		f.outOf[source] = append(f.outOf[source], a)
	}
	return a
}

// confined returns the seekers that a failed search reached, and the others who have no sources but theirs.
func (f *flow) confined() []int {
	return slices.DeleteFunc(f.seekers(), func(seeker int) bool {
		if f.seekerAt[seeker].search == f.searches {
			return false
		}
		for source, last := range f.sourceAt {
			if last.search != f.searches && f.link(seeker, source) > 0 {
				return true
			}
		}
		return false
	})
}
