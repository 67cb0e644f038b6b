package knapsack

const noResource = -1

// packingSearch packs a core by depth-first search with the true demands, where the table's sizes are approximate.
// The table gives its bounds.
type packingSearch struct {
	solver *Solver
	room   []int64
	// best is the best packing so far, with one bit for each item of the core.
	best       uint64
	bestProfit float64
	nodesLeft  int
	// blocking is the first resource that kept an item out, or noResource.
	blocking int
}

// begin takes the items that are already packed out of the agent's room, and reports whether they fit.
func (p *packingSearch) begin(k *Solver) bool {
	p.solver = k
	p.room = append(p.room[:0], k.agent.Room...)
	p.blocking = noResource
	for _, index := range k.taken {
		if !p.take(index) {
			k.agent.shiftWeightTo(p.blocking, k.model)
			return false
		}
	}
	return true
}

func (p *packingSearch) demands(index int) []int64 {
	at := int(p.solver.agent.Items[index].DemandsAt)
	return p.solver.model.Demand[at : at+len(p.room)]
}

// take takes an item's demands out of the room if they all fit, and reports whether they do.
func (p *packingSearch) take(index int) bool {
	demands := p.demands(index)
	for r, demand := range demands {
		if demand > p.room[r] {
			if p.blocking == noResource {
				p.blocking = r
			}
			return false
		}
	}
	for r, demand := range demands {
		p.room[r] -= demand
	}
	return true
}

// search adds the best packing that it finds to the knapsack. It returns its profit, and whether the search was
// complete. Where the agent's sizes have a margin, begin must have been called.
func (p *packingSearch) search(k *Solver) (profit float64, complete bool) {
	if k.agent.sizeMargin == 0 {
		p.begin(k)
	}
	nodes := packingNodesPerItem*len(k.core) + packingNodes
	p.best, p.bestProfit = 0, 0
	p.nodesLeft = nodes
	p.visit(0, k.coreRoom+float64(k.agent.sizeMargin*k.capacity), 0, 0)
	k.work += packingWork(nodes-p.nodesLeft, len(p.room))
	for at := range k.core {
		if p.best>>at&1 != 0 {
			k.taken = append(k.taken, k.core[at].index)
		}
	}
	k.agent.shiftWeightTo(p.blocking, k.model)
	return p.bestProfit, p.nodesLeft > 0
}

// visit decides on the core's items from at on, trying the side with the better bound first.
func (p *packingSearch) visit(at int, room, profit float64, chosen uint64) {
	if profit > p.bestProfit {
		p.best, p.bestProfit = chosen, profit
	}
	core := p.solver.core
	if at == len(core) || p.nodesLeft <= 0 {
		return
	}
	p.nodesLeft--
	t := &p.solver.table
	v := &core[at]
	without := profit + float64(t.best(at+1, t.scaleRoom(room)))/t.profitScale
	with := profit + v.profit + float64(t.best(at+1, t.scaleRoom(room-v.size)))/t.profitScale
	margin := t.roundingError()
	if without > with && without > p.bestProfit+margin {
		p.visit(at+1, room, profit, chosen)
	}
	if with > p.bestProfit+margin && room >= v.size && p.take(v.index) {
		p.visit(at+1, room-v.size, profit+v.profit, chosen|1<<at)
		for r, demand := range p.demands(v.index) {
			p.room[r] += demand
		}
	}
	if without <= with && without > p.bestProfit+margin {
		p.visit(at+1, room, profit, chosen)
	}
}
