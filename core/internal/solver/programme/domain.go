package programme

import "slices"

// Free is the value of a variable that is not fixed.
const Free = -1

// Sum is what a row's variables add up to so far.
type Sum struct {
	// Taken comes from those fixed at 1. The free ones can add from Least to Most.
	Taken, Least, Most int64
}

// Domain holds the variables that are fixed, in an order in which that can be undone.
type Domain struct {
	*Programme
	// Value, Sums and Cost are for reading. Value holds 0, 1 or Free.
	Value []int8
	Sums  []Sum
	// Cost is the offset plus the costs of the variables fixed at 1.
	Cost int64

	// work counts the terms looked at.
	work  int
	trail []int32
	// The trail's variables from followed on, and the rows in queue, have consequences that are still to be drawn.
	followed int
	queue    []int32
	queued   []bool
	failed   bool
}

// NewDomain returns a domain in which every variable is free, and every row is still to be propagated.
func NewDomain(p *Programme) *Domain {
	d := &Domain{
		Programme: p,
		Value:     slices.Repeat([]int8{Free}, len(p.Variables)),
		Sums:      make([]Sum, len(p.Rows)),
		Cost:      p.Offset,
		queued:    make([]bool, len(p.Rows)),
	}
	for v := range p.Variables {
		d.book(int32(v), 0, -1)
	}
	for r := range p.Rows {
		d.enqueue(int32(r))
	}
	return d
}

// TakeWork returns the work done since the last call, for the caller to charge to its run.
func (d *Domain) TakeWork() int {
	work := d.work
	d.work = 0
	return work
}

// FreeCount returns how many variables are free.
func (d *Domain) FreeCount() int { return len(d.Value) - len(d.trail) }

// Mark returns the present state, for Undo. It must be one that Propagate has accepted.
func (d *Domain) Mark() int { return len(d.trail) }

// Undo frees the variables that were fixed since the mark.
func (d *Domain) Undo(mark int) {
	for _, v := range d.trail[mark:] {
		d.book(v, d.Value[v], -1)
		d.Value[v] = Free
	}
	for _, r := range d.queue {
		d.queued[r] = false
	}
	d.trail = d.trail[:mark]
	d.followed = mark
	d.queue = d.queue[:0]
	d.failed = false
}

// Fix sets a variable. If it already has the other value, the next Propagate fails.
func (d *Domain) Fix(v int32, value int8) {
	if d.Value[v] != Free {
		d.failed = d.failed || d.Value[v] != value
		return
	}
	d.Value[v] = value
	d.trail = append(d.trail, v)
	d.book(v, value, 1)
}

// book enters the fixing of a variable in the sums if sign is 1, and takes it out if sign is −1.
func (d *Domain) book(v int32, value int8, sign int64) {
	d.Cost += sign * int64(value) * d.Variables[v].Cost
	for _, term := range d.Columns[v] {
		d.Sums[term.Index].fix(term.Weight, value, sign)
	}
	d.work += 1 + len(d.Columns[v])
}

func (s *Sum) fix(weight int64, value int8, sign int64) {
	if weight < 0 {
		s.Least -= sign * weight
	} else {
		s.Most -= sign * weight
	}
	s.Taken += sign * int64(value) * weight
}

// Settled reports whether row r holds whatever the free variables become.
func (d *Domain) Settled(r int) bool {
	row, sum := &d.Rows[r], &d.Sums[r]
	if sum.Taken+sum.Least >= row.Low && sum.Taken+sum.Most <= row.High {
		return true
	}
	opener := d.Opener(row)
	return opener != None && d.Value[opener] == 0
}

// Propagate fixes the variables that the rows leave no choice for, and reports whether all rows can still hold.
func (d *Domain) Propagate() bool {
	for !d.failed {
		switch {
		case d.followed < len(d.trail):
			d.follow(d.trail[d.followed])
			d.followed++
		case len(d.queue) > 0:
			r := d.queue[len(d.queue)-1]
			d.queue = d.queue[:len(d.queue)-1]
			d.queued[r] = false
			d.propagateRow(r)
		default:
			return true
		}
	}
	return false
}

func (d *Domain) enqueue(r int32) {
	if !d.queued[r] {
		d.queued[r] = true
		d.queue = append(d.queue, r)
	}
}

// follow queues the rows of a variable that has been fixed, and ties an agent's pairs to its opener.
func (d *Domain) follow(v int32) {
	for _, term := range d.Columns[v] {
		d.enqueue(term.Index)
	}
	block := &d.Blocks[d.Variables[v].Agent]
	switch {
	case block.Opener == None:
	case v != block.Opener && d.Value[v] == 1:
		d.Fix(block.Opener, 1)
	case v == block.Opener && d.Value[v] == 1:
		for _, r := range block.Rows {
			d.enqueue(r)
		}
	case v == block.Opener:
		for pair := block.First; pair < block.End; pair++ {
			d.Fix(pair, 0)
		}
	}
}

func (d *Domain) propagateRow(r int32) {
	row, sum := &d.Rows[r], d.Sums[r]
	// room is how far the sum may rise from its least, and surplus how far it may fall from its most.
	room := row.High - (sum.Taken + sum.Least)
	surplus := sum.Taken + sum.Most - row.Low
	impossible := room < 0 || surplus < 0 || row.Low > row.High
	if opener := d.Opener(row); opener != None && d.Value[opener] != 1 {
		if impossible {
			d.Fix(opener, 0)
			return
		}
		// The agent may yet close, so no pair is needed for its minimum.
		surplus = row.Heaviest
	}
	if impossible {
		d.failed = true
		return
	}
	if min(room, surplus) >= row.Heaviest || sum.Least == sum.Most {
		return
	}
	d.work += len(row.Terms)
	for _, term := range row.Terms {
		if d.Value[term.Index] != Free {
			continue
		}
		weight, raising := term.Weight, int8(1)
		if weight < 0 {
			weight, raising = -weight, 0
		}
		if weight > room {
			d.Fix(term.Index, 1-raising)
		} else if weight > surplus {
			d.Fix(term.Index, raising)
		}
	}
}

// Ones lists the variables that are fixed at 1, after the given ones.
func (d *Domain) Ones(ones []int32) []int32 {
	for _, v := range d.trail {
		if d.Value[v] == 1 {
			ones = append(ones, v)
		}
	}
	return ones
}
