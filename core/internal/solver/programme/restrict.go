package programme

import "slices"

// Presolve returns a domain in which every variable is free, of a programme without those that the rows fix at once.
// It returns nil if the rows contradict each other.
func Presolve(p *Programme) *Domain {
	for {
		d := NewDomain(p)
		if !d.Propagate() {
			return nil
		}
		if d.FreeCount() == len(p.Variables) {
			return d
		}
		p = d.Restrict()
		p.makeSource()
	}
}

// Restrict returns the programme of the free variables. Propagate must have accepted the domain.
func (d *Domain) Restrict() *Programme {
	p := &Programme{
		Model:     d.Model,
		Variables: make([]Variable, 0, d.FreeCount()),
		Blocks:    make([]Block, len(d.Blocks)),
		Offset:    d.Cost,
		taken:     slices.Clone(d.taken),
	}
	renamed := make([]int32, len(d.Variables))
	keep := func(v int32) int32 {
		renamed[v] = None
		switch d.Value[v] {
		case Free:
			renamed[v] = int32(len(p.Variables))
			p.Variables = append(p.Variables, d.Variables[v])
		case 1:
			p.taken = append(p.taken, d.Variables[v])
		}
		return renamed[v]
	}
	for i, old := range d.Blocks {
		block := &p.Blocks[i]
		block.Opener = None
		block.Closed = old.Closed
		if old.Opener != None {
			block.Opener = keep(old.Opener)
			block.Closed = d.Value[old.Opener] == 0
		}
		block.First = int32(len(p.Variables))
		for v := old.First; v < old.End; v++ {
			keep(v)
		}
		block.End = int32(len(p.Variables))
	}
	for r := range d.Rows {
		if !d.Settled(r) {
			p.addRow(d.restrictRow(r, renamed))
		}
	}
	p.index()
	d.work += len(d.Variables) + len(d.Rows) + restrictWork*p.Size
	return p
}

// restrictWork is the work counted for each unit of a new programme's Size.
const restrictWork = 4

func (d *Domain) restrictRow(r int, renamed []int32) Row {
	row := d.Rows[r]
	row.Low -= d.Sums[r].Taken
	row.High -= d.Sums[r].Taken
	row.Terms = nil
	for _, term := range d.Rows[r].Terms {
		if v := renamed[term.Index]; v != None {
			row.Terms = append(row.Terms, Term{Index: v, Weight: term.Weight})
		}
	}
	d.work += len(d.Rows[r].Terms) / 2
	return row
}
