package explain

import (
	"slices"

	"gaplab/core/gap"
)

// problem is an instance with what the checks share: who can take what, and for how much.
type problem struct {
	in     *gap.Instance
	linear gap.Linear
	limits []limit
	// bundles hold every job once, and bundleOf says where.
	bundles  []bundle
	bundleOf []int
	// open tells, by agent and bundle, whether the agent could take that bundle if it had no other.
	open [][]bool
	// pinned holds the jobs that each agent must take, by their pins or those of their bundles.
	pinned [][]int
	// budget is the work that is left for flows.
	budget int
}

// bundle is jobs that have the same agents, or one job that is in no such group.
type bundle struct {
	jobs []int
	// It has from fewest to most agents, and the pins among them.
	fewest, most int
	pins         []int
	// rivals are two of its jobs that must also stay apart, if there are such.
	rivals []int
	// takers counts the agents that it is open to.
	takers int
}

// limit adds what the bundles use of a resource, or of the number of jobs.
type limit struct {
	gap.Limit
	countsJobs bool
	// least and most hold the range of each bundle's demands on its takers.
	least, most []gap.Amount
	// offered holds, by agent, the demands of all that is open to it.
	offered []gap.Amount
}

// amount puts a minimum into a sentence, as in "14 jobs" or "30 (Hours)".
func (l *limit) amount(amount gap.Amount) string {
	if l.countsJobs {
		return gap.Count(int(amount/gap.One), "job")
	}
	return amount.Grouped() + " (" + l.Name + ")"
}

func newProblem(in *gap.Instance) *problem {
	p := &problem{in: in, linear: in.Linear(), pinned: make([][]int, len(in.Agents)), budget: flowBudget}
	p.bundleJobs()
	p.findRivals()
	for b := range p.bundles {
		p.countAgents(&p.bundles[b])
	}
	for k, own := range p.linear.Limits {
		p.limits = append(p.limits, limit{
			Limit:      own,
			countsJobs: k >= len(in.Resources),
			least:      slices.Repeat([]gap.Amount{gap.MaxTotal}, len(p.bundles)),
			most:       make([]gap.Amount, len(p.bundles)),
			offered:    make([]gap.Amount, len(in.Agents)),
		})
	}
	for i := range in.Agents {
		p.open = append(p.open, p.offerTo(i))
	}
	return p
}

// bundleJobs joins the groups that stay together and share a job.
func (p *problem) bundleJobs() {
	linked := make([][]int, len(p.in.Jobs))
	for _, group := range p.linear.Together {
		for _, j := range group {
			linked[j] = append(linked[j], group[0])
			linked[group[0]] = append(linked[group[0]], j)
		}
	}
	p.bundleOf = slices.Repeat([]int{gap.None}, len(linked))
	p.bundles = make([]bundle, 0, len(linked))
	for first := range linked {
		if p.bundleOf[first] != gap.None {
			continue
		}
		jobs := []int{first}
		p.bundleOf[first] = len(p.bundles)
		for at := 0; at < len(jobs); at++ {
			for _, j := range linked[jobs[at]] {
				if p.bundleOf[j] == gap.None {
					p.bundleOf[j] = len(p.bundles)
					jobs = append(jobs, j)
				}
			}
		}
		slices.Sort(jobs)
		p.bundles = append(p.bundles, bundle{jobs: jobs})
	}
}

func (p *problem) findRivals() {
	type sighting struct{ group, job int }
	last := slices.Repeat([]sighting{{group: gap.None}}, len(p.bundles))
	for at, group := range p.linear.Apart {
		for _, j := range group {
			b := p.bundleOf[j]
			if last[b].group == at && p.bundles[b].rivals == nil {
				p.bundles[b].rivals = []int{last[b].job, j}
			}
			last[b] = sighting{group: at, job: j}
		}
	}
}

func (p *problem) countAgents(b *bundle) {
	b.most = gap.MaxAgents
	for _, j := range b.jobs {
		b.most = min(b.most, p.linear.Need(j))
		b.fewest = max(b.fewest, p.mustHave(j))
		if i := p.in.Pin(j); i != gap.None && !slices.Contains(b.pins, i) {
			b.pins = append(b.pins, i)
			p.pinned[i] = append(p.pinned[i], b.jobs...)
		}
	}
	b.fewest = max(b.fewest, len(b.pins))
}

// mustHave returns how many places job j cannot leave empty, pins aside.
func (p *problem) mustHave(j int) int {
	if _, optional := p.linear.LeftOut(j); optional {
		return 0
	}
	return p.linear.Need(j)
}

// offerTo returns which bundles are open to agent i, and adds its demands to the limits.
func (p *problem) offerTo(i int) []bool {
	open := make([]bool, len(p.bundles))
	for b := range p.bundles {
		open[b] = p.permits(i, &p.bundles[b])
	}
	uses := make([]gap.Amount, len(p.limits))
	capacities := make([]gap.Amount, len(p.limits))
	for k := range p.limits {
		capacities[k] = p.limits[k].Capacity(i)
	}
	for b := range p.bundles {
		for k := 0; k < len(uses) && open[b]; k++ {
			uses[k] = p.limits[k].Use(i, p.bundles[b].jobs)
			open[b] = uses[k] <= capacities[k]
		}
		if !open[b] {
			continue
		}
		p.bundles[b].takers++
		for k, use := range uses {
			l := &p.limits[k]
			l.least[b] = min(l.least[b], use)
			l.most[b] = max(l.most[b], use)
			l.offered[i] = gap.AddCapped(l.offered[i], use)
		}
	}
	return open
}

// permits reports whether agent i may take a bundle, whatever its capacities.
func (p *problem) permits(i int, b *bundle) bool {
	if b.rivals != nil || len(b.pins) >= b.most && !slices.Contains(b.pins, i) {
		return false
	}
	for _, j := range b.jobs {
		if !p.linear.Permits(i, j) {
			return false
		}
	}
	return true
}

// takersOf returns the agents that at least one of the bundles is open to.
func (p *problem) takersOf(bundles ...int) []int {
	var agents []int
	for i, open := range p.open {
		if slices.ContainsFunc(bundles, func(b int) bool { return open[b] }) {
			agents = append(agents, i)
		}
	}
	return agents
}

// jobsOf returns the jobs of the bundles in their order in the instance.
func (p *problem) jobsOf(bundles []int) []int {
	var jobs []int
	for _, b := range bundles {
		jobs = append(jobs, p.bundles[b].jobs...)
	}
	slices.Sort(jobs)
	return jobs
}

// owed returns the minimum that holds for agent i in every solution: none if it can close.
func (p *problem) owed(l *limit, i int) gap.Amount {
	if _, mayClose := p.linear.Opening(i); mayClose && p.pinned[i] == nil {
		return 0
	}
	return l.Minimum(i)
}

// times multiplies an amount that is not negative, and stops just past MaxTotal, as gap.AddCapped does.
func times(amount gap.Amount, count int) gap.Amount {
	if count > 0 && amount > gap.MaxTotal/gap.Amount(count) {
		return gap.MaxTotal + 1
	}
	return amount * gap.Amount(count)
}

func total(amounts []gap.Amount) (sum gap.Amount) {
	for _, amount := range amounts {
		sum = gap.AddCapped(sum, amount)
	}
	return sum
}

// amounts lists a value for each index below a count.
func amounts(count int, of func(at int) gap.Amount) []gap.Amount {
	list := make([]gap.Amount, count)
	for at := range list {
		list[at] = of(at)
	}
	return list
}
