package search

import (
	"math"
	"slices"
)

// LoadAfter returns agent i's load after it gains one job and loses another.
func (e *Evaluator) LoadAfter(i, gained, lost int) int64 {
	return e.Load[i] + e.Cost[gained*e.Agents+i] - e.Cost[lost*e.Agents+i]
}

// Busiest returns the first agent with the largest load.
func (e *Evaluator) Busiest() int { return slices.Index(e.Load, slices.Max(e.Load)) }

// LargestLoadAfter returns the largest load after the exchange. It looks at every agent; a scan of many exchanges
// uses [Evaluator.RankLoads] and [Evaluator.Forecast].
func (e *Evaluator) LargestLoadAfter(x Exchange) int64 {
	largest := max(e.LoadAfter(x.From, x.Back, x.Job), e.LoadAfter(x.To, x.Job, x.Back))
	for i, load := range e.Load {
		if i != x.From && i != x.To {
			largest = max(largest, load)
		}
	}
	return largest
}

// LoadRanking holds the two largest loads but for one agent's, which is all that an exchange with that agent needs to
// know of the others. It holds until the next move.
type LoadRanking struct {
	first, second int64
	firstAgent    int
}

// RankLoads ranks the loads of every agent but from.
func (e *Evaluator) RankLoads(from int) LoadRanking {
	ranking := LoadRanking{first: math.MinInt64, second: math.MinInt64, firstAgent: Nobody}
	for i, load := range e.Load {
		switch {
		case i == from:
		case load > ranking.first:
			ranking = LoadRanking{first: load, second: ranking.first, firstAgent: i}
		case load > ranking.second:
			ranking.second = load
		}
	}
	return ranking
}

// LargestWithout returns the largest load that an exchange with agent to leaves alone, or the least int64 if there is
// no third agent.
func (r LoadRanking) LargestWithout(to int) int64 {
	if to == r.firstAgent {
		return r.second
	}
	return r.first
}

// LoadForecast is an exchange whose Job is still open: it holds the loads of the two agents once Back has moved.
type LoadForecast struct {
	from, to         int
	fromLoad, toLoad int64
}

// Forecast prepares for the exchanges in which job back goes from agent to to agent from.
func (e *Evaluator) Forecast(from, to, back int) LoadForecast {
	at := back * e.Agents
	return LoadForecast{
		from:     from,
		to:       to,
		fromLoad: e.Load[from] + e.Cost[at+from],
		toLoad:   e.Load[to] - e.Cost[at+to],
	}
}

// FirstBelow returns the place in jobs of the first one that may complete the exchange and leaves both loads below
// limit, with the larger of those loads. The place is −1 if there is none. It does not look at capacities.
func (e *Evaluator) FirstBelow(f LoadForecast, jobs []int, limit int64) (place int, larger int64) {
	costs, agents := e.Cost, e.Agents
	for at, j := range jobs {
		left := f.fromLoad - costs[j*agents+f.from]
		if left >= limit {
			continue
		}
		if cost := costs[j*agents+f.to]; cost != Forbidden && f.toLoad+cost < limit {
			return at, max(left, f.toLoad+cost)
		}
	}
	return -1, 0
}
