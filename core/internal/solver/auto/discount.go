package auto

import "gaplab/core/internal/search"

// discountProof solves the model with its huge costs discounted, once the bound shows that no assignment pays fewer of
// them than the incumbent. The package's documentation gives the reason.
type discountProof struct {
	owner *totalSolver
	huge  *hugeCosts
	// price is what the discount leaves of the least huge cost.
	price int64
	// count is how many huge costs every assignment pays at least.
	count int64
	// sub is the run on the discounted model, or nil until that is of use.
	sub    *search.Run
	solver *totalSolver
	task   *task
}

// addDiscountProof adds that search as a task, if the model has huge costs.
func (s *totalSolver) addDiscountProof() {
	run := s.run
	if len(run.Cost) > mostDiscountPairs {
		return
	}
	huge := findHugeCosts(run.Model)
	run.Poll(discountWork(len(run.Cost)))
	if huge == nil {
		return
	}
	p := &discountProof{owner: s, huge: huge, price: firstPriceRatio * huge.ordinary}
	p.task = s.addTask(p.share, p.advance)
}

func (p *discountProof) share() float64 {
	if p.sub == nil {
		return waitingShare
	}
	return discountShare
}

func (p *discountProof) discount() int64 { return p.huge.least - p.price }

func (p *discountProof) advance() {
	run := p.owner.run
	if p.sub == nil {
		p.begin()
		return
	}
	p.sub.Offer(run.Best.Agents, p.sub.Objective(run.Best.Agents))
	if !p.sub.Best.Proved() {
		p.solver.Advance()
	}
	if run.Stopped() {
		return
	}
	p.report()
	if p.huge.count(p.sub.Best.Agents) > p.count {
		p.raisePrice()
	}
}

// begin starts on the discounted model if it is time.
func (p *discountProof) begin() {
	run := p.owner.run
	if run.Best.Agents == nil {
		return
	}
	run.Poll(discountWork(run.Jobs))
	paid := p.huge.count(run.Best.Agents)
	if paid == p.huge.forced {
		// These do no harm, since bounds measure a job's costs from its least.
		p.task.retire()
		return
	}
	p.count = p.huge.leastCount(run.Best.Bound)
	if paid > p.count {
		return
	}
	p.sub = run.Sub(p.huge.discounted(p.discount()))
	p.solver = newTotalSolver(p.sub, false)
	run.Poll(discountWork(len(run.Cost)))
}

func (p *discountProof) report() {
	run, best := p.owner.run, p.sub.Best
	offer := p.owner.offerFrom("found", "With the huge costs discounted, the search finds an assignment worth %s.")
	offer(best.Agents, run.Objective(best.Agents))
	run.Poll(discountWork(run.Jobs))
	if best.Bound != search.NoBound {
		bound := best.Bound + p.count*p.discount()
		p.owner.raiseTo(bound, "price", "Prices, with a discount on the huge costs that no assignment escapes,")
	}
}

// raisePrice starts again with a smaller discount, since this one makes it pay to take more huge costs.
func (p *discountProof) raisePrice() {
	p.sub, p.solver = nil, nil
	p.price *= priceGrowth
	if p.price > p.huge.least/priceGrowth {
		p.task.retire()
	}
}
