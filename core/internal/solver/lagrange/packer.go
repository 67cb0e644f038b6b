package lagrange

// packer searches a core depth first with the true demands, where the table's sizes are only approximate.
type packer struct {
	k    *knapsack
	room []int64
	// A packing is a set of bits, one per item of the core.
	best       uint64
	bestProfit float64
	nodesLeft  int
	// blocked is the first resource that stood in the table's way, or −1.
	blocked int
}

// begin takes the items already chosen out of the agent's room, and reports whether they fit.
func (p *packer) begin(k *knapsack) bool {
	p.k, p.room, p.blocked = k, append(p.room[:0], k.agent.room...), -1
	for _, at := range k.taken {
		if !p.take(at) {
			k.agent.stress(p.blocked, k.m)
			return false
		}
	}
	return true
}

func (p *packer) demands(item int) []int64 {
	at := int(p.k.agent.items[item].demands)
	return p.k.m.Demand[at : at+len(p.room)]
}

func (p *packer) take(item int) bool {
	demands := p.demands(item)
	for r, demand := range demands {
		if demand > p.room[r] {
			if p.blocked < 0 {
				p.blocked = r
			}
			return false
		}
	}
	for r, demand := range demands {
		p.room[r] -= demand
	}
	return true
}

// search adds the best packing it finds to the knapsack, and reports its profit and whether it is surely the best.
func (p *packer) search(k *knapsack) (float64, bool) {
	if k.agent.inexact == 0 {
		p.begin(k)
	}
	nodes := 30*len(k.core) + 10
	p.best, p.bestProfit, p.nodesLeft = 0, 0, nodes
	p.descend(0, k.coreRoom+float64(k.agent.inexact*k.limit), 0, 0)
	k.work += (nodes - p.nodesLeft) * (3 + len(p.room)/2)
	for at := range k.core {
		if p.best>>at&1 != 0 {
			k.taken = append(k.taken, k.core[at].item)
		}
	}
	k.agent.stress(p.blocked, k.m)
	return p.bestProfit, p.nodesLeft > 0
}

func (p *packer) descend(at int, room, profit float64, chosen uint64) {
	if profit > p.bestProfit {
		p.best, p.bestProfit = chosen, profit
	}
	core, t := p.k.core, &p.k.table
	if at == len(core) || p.nodesLeft <= 0 {
		return
	}
	p.nodesLeft--
	c := &core[at]
	without := profit + float64(t.gain(at+1, t.cellsOf(room)))/t.perProfit
	with := profit + c.profit + float64(t.gain(at+1, t.cellsOf(room-c.size)))/t.perProfit
	margin := t.error()
	if without > with && without > p.bestProfit+margin {
		p.descend(at+1, room, profit, chosen)
	}
	if with > p.bestProfit+margin && room >= c.size && p.take(c.item) {
		p.descend(at+1, room-c.size, profit+c.profit, chosen|1<<at)
		for r, demand := range p.demands(c.item) {
			p.room[r] += demand
		}
	}
	if without <= with && without > p.bestProfit+margin {
		p.descend(at+1, room, profit, chosen)
	}
}

// cellsOf converts a room to the table's unit.
func (t *table) cellsOf(room float64) int {
	if cells := room * t.perSize; cells < float64(t.room) {
		return int(cells)
	}
	return t.room
}
