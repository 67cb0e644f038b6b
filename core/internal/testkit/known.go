package testkit

import (
	"slices"

	"gaplab/core/gap"
	"gaplab/core/internal/random"
)

// The size of one block.
const (
	blockAgents = 3
	blockJobs   = 8
)

// Blocks describes a large instance that is made of independent blocks, each small enough to enumerate.
// Its agents and jobs are shuffled.
type Blocks struct {
	// Count is the number of blocks, of 3 agents and 8 jobs each.
	Count     int
	Resources int
	Objective gap.Objective
	// Prohibitive allows the pairs between blocks, but makes any of them worse than the optimum.
	Prohibitive bool
	// Infeasible is how many blocks are impossible to pack. It does not go with Prohibitive.
	Infeasible int
}

// Instance returns the instance and its optimum, or nil if it has no solution.
func (b Blocks) Instance(seed uint64) (*gap.Instance, *gap.Amount) {
	r := random.New(seed)
	in := blank(b.Count*blockAgents, b.Count*blockJobs, b.Resources)
	in.Objective = b.Objective
	// No block's cost is above 120 a job, so this outweighs all of them together.
	prohibitive := gap.Whole(120*len(in.Jobs) + 1)
	if in.Maximises() {
		prohibitive = -prohibitive
	}
	in.Cost = fill(in, func() gap.Amount { return prohibitive })
	agents := r.Permutation(len(in.Agents))
	jobs := r.Permutation(len(in.Jobs))
	var optimum gap.Amount
	for at := range b.Count {
		block, best := b.block(r, at < b.Infeasible)
		embed(in, block, agents[at*blockAgents:], jobs[at*blockJobs:])
		switch {
		case best == nil:
		case b.Objective == gap.MinMaxLoad:
			optimum = max(optimum, *best)
		default:
			optimum += *best
		}
	}
	for i, row := range in.Cost {
		for j, cost := range row {
			if cost == prohibitive && !b.Prohibitive {
				in.Forbid(i, j)
			}
		}
	}
	if b.Infeasible > 0 {
		return in, nil
	}
	return in, &optimum
}

// block returns a block in which cheap jobs are large, and its optimum.
// Its capacities are so tight that only a search can tell whether it is feasible.
func (b Blocks) block(r *random.Source, infeasible bool) (*gap.Instance, *gap.Amount) {
	for {
		block := blank(blockAgents, blockJobs, b.Resources)
		block.Objective = b.Objective
		for _, resource := range block.Resources {
			total := 0
			for j := range blockJobs {
				size := r.Between(20, 80)
				total += size
				for i := range blockAgents {
					resource.Demand[i][j] = gap.Whole(size + r.Below(20))
				}
			}
			for i := range blockAgents {
				resource.Capacity[i] = gap.Whole(total/blockAgents + r.Between(20, 30+10*b.Resources))
			}
		}
		for i, row := range block.Cost {
			for j := range row {
				row[j] = gap.Whole(r.Between(110, 130)) - block.Resources[0].Demand[i][j]
			}
		}
		if best := Optimum(block); (best == nil) == infeasible {
			return block, best
		}
	}
}

// embed copies a block to the first of the listed agents and jobs.
func embed(in, block *gap.Instance, agents, jobs []int) {
	for i, agent := range agents[:len(block.Agents)] {
		for j, job := range jobs[:len(block.Jobs)] {
			in.Cost[agent][job] = block.Cost[i][j]
		}
		for k, resource := range block.Resources {
			in.Resources[k].Capacity[agent] = resource.Capacity[i]
			for j, job := range jobs[:len(block.Jobs)] {
				in.Resources[k].Demand[agent][job] = resource.Demand[i][j]
			}
		}
	}
}

// Planted describes an instance with every pair allowed, which is built around an optimal assignment and the dual
// values that prove it. So its linear bound equals its optimum, and a bound that is at all too high shows.
type Planted struct {
	Agents, Jobs, Resources int
	// Demands are whole numbers from 1 to MaxDemand.
	MaxDemand int
	// Reduced costs are whole numbers from 0 to MaxReducedCost. The lower it is, the more pairs tie.
	MaxReducedCost int
	// OneSize gives a job the same demands with every agent.
	OneSize bool
}

// TotalCost returns an instance of least total cost, and an optimal assignment.
//
// The assignment fills every capacity. With π(i,k) > 0 and reduced costs r(i,j) ≥ 0 that are 0 on its pairs, the cost
// c(i,j) = u(j) − Σk π(i,k) a(i,j,k) + r(i,j) makes any assignment cost at least Σ u − Σ π b, which it attains.
func (p Planted) TotalCost(seed uint64) (*gap.Instance, gap.Assignment) {
	r := random.New(seed)
	in, planted := p.plant(r)
	for j := range in.Jobs {
		multiplier := gap.Whole(3*p.Resources*p.MaxDemand + r.Below(50))
		for i := range in.Agents {
			in.Cost[i][j] += multiplier
		}
	}
	for _, resource := range in.Resources {
		for i, row := range resource.Demand {
			dual := gap.Amount(r.Between(1, 3))
			for j, demand := range row {
				in.Cost[i][j] -= dual * demand
			}
		}
	}
	return in, planted
}

// LargestLoad returns an instance of least largest load, and an optimal assignment.
//
// Each job costs its agent in that assignment a size of at least leastSize, and costs no other agent less.
// The sizes give all agents the same load, so no assignment has a smaller mean load than that.
func (p Planted) LargestLoad(seed uint64, leastSize int) (*gap.Instance, gap.Assignment) {
	r := random.New(seed)
	in, planted := p.plant(r)
	in.Objective = gap.MinMaxLoad
	sizes := make([]int, p.Jobs)
	loads := make([]int, p.Agents)
	for j, i := range planted {
		sizes[j] = leastSize + r.Below(100)
		loads[i] += sizes[j]
	}
	largest := slices.Max(loads)
	for i, load := range loads {
		sizes[slices.Index(planted, i)] += largest - load
	}
	for _, row := range in.Cost {
		for j, size := range sizes {
			row[j] += gap.Whole(size)
		}
	}
	return in, planted
}

// plant returns an instance whose costs are the reduced costs, and an assignment that has none and fills every
// capacity. It gives each agent a job if there are enough.
func (p Planted) plant(r *random.Source) (*gap.Instance, gap.Assignment) {
	in := blank(p.Agents, p.Jobs, p.Resources)
	in.Cost = fill(in, func() gap.Amount { return gap.Whole(r.Between(0, p.MaxReducedCost)) })
	for k := range in.Resources {
		in.Resources[k].Demand = fill(in, func() gap.Amount { return gap.Whole(r.Between(1, p.MaxDemand)) })
		if p.OneSize {
			for _, row := range in.Resources[k].Demand {
				copy(row, in.Resources[k].Demand[0])
			}
		}
	}
	planted := make(gap.Assignment, p.Jobs)
	for turn, j := range r.Permutation(p.Jobs) {
		i := turn % p.Agents
		planted[j] = i
		in.Cost[i][j] = 0
		for _, resource := range in.Resources {
			resource.Capacity[i] += resource.Demand[i][j]
		}
	}
	return in, planted
}

// Repeat returns a planted instance with every agent and every job several times, and an optimal assignment.
// The dual values that prove the one prove the other.
func Repeat(in *gap.Instance, planted gap.Assignment, times int) (*gap.Instance, gap.Assignment) {
	agents := len(in.Agents)
	repeated := blank(times*agents, times*len(in.Jobs), len(in.Resources))
	repeated.Objective = in.Objective
	for i := range repeated.Agents {
		repeated.Cost[i] = slices.Repeat(in.Cost[i%agents], times)
		for k, resource := range in.Resources {
			repeated.Resources[k].Demand[i] = slices.Repeat(resource.Demand[i%agents], times)
			repeated.Resources[k].Capacity[i] = resource.Capacity[i%agents]
		}
	}
	var assignment gap.Assignment
	for round := range times {
		for _, i := range planted {
			assignment = append(assignment, round*agents+i)
		}
	}
	return repeated, assignment
}

// blank returns an instance whose costs, demands and capacities are all 0.
func blank(agents, jobs, resources int) *gap.Instance {
	in := gap.New(agents, jobs)
	in.Cost = gap.NewMatrix(agents, jobs)
	for range resources {
		resource := gap.Resource{Demand: gap.NewMatrix(agents, jobs), Capacity: make([]gap.Amount, agents)}
		in.Resources = append(in.Resources, resource)
	}
	return in
}
