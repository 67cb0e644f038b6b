package walk

import "math"

// resetWeights starts each limit's weight somewhat above its price.
func (w *Walk) resetWeights() {
	for at := range w.weights {
		w.weights[at] = w.baseWeight(at, firstPerPrice, firstUnits)
	}
	for i := range w.Agents {
		w.updateBurden(i)
	}
	for g, weight := range w.groupWeights {
		if weight != firstGroupWeight {
			w.setGroupWeight(g, firstGroupWeight)
		}
	}
	w.failures = 0
	w.strict = false
	w.hurried = true
}

// setStrictWeights makes a broken rule weigh more than any one cost.
func (w *Walk) setStrictWeights() {
	dearest := w.CostStats().Range()
	for i, opening := range w.Rules.Opening {
		if w.MayClose(i) {
			dearest = max(dearest, float64(opening))
		}
	}
	for at := range w.weights {
		w.weights[at] = strictFactor * dearest * w.PerDemand[at%w.Resources]
	}
	for i := range w.Agents {
		w.updateBurden(i)
	}
	for g := range w.groupWeights {
		w.setGroupWeight(g, int64(min(1+strictFactor*dearest/w.clashUnit, largestGroupWeight)))
	}
	w.strict = true
	w.run.Poll(len(w.Cost))
}

func (w *Walk) baseWeight(at int, perPrice, units float64) float64 {
	return float64(perPrice*math.Abs(w.prices[at])) + float64(units*w.unit*w.PerDemand[at%w.Resources])
}

// raiseWeights raises the weight of each rule that is broken, and queues the places that could mend it.
func (w *Walk) raiseWeights() {
	random := w.run.Random
	rise := min(firstRise+float64(w.failures)/failuresPerRise, largestRise)
	if w.hurried {
		rise = largestRise + float64(len(w.agents))/placesPerHurry
	}
	w.wanting = w.wanting[:0]
	for i := range w.Agents {
		for k := range w.Resources {
			if !w.breaks(i, k) {
				continue
			}
			at := i*w.Resources + k
			w.weights[at] = min(w.weights[at]*(1+float64(rise*random.Float())), largestWeight)
			w.updateBurden(i)
			w.enqueueMembers(i)
			if w.used[at] < w.Rules.Minimum[at] {
				w.invite(i)
			}
		}
	}
	for place := range w.agents {
		if w.isClashing(place) {
			w.raiseGroupWeights(place, rise)
			w.enqueue(place)
		}
	}
}

// invite queues some places that an agent which is short of a minimum could take.
func (w *Walk) invite(i int) {
	random := w.run.Random
	if len(w.wanting) < mostWanting {
		w.wanting = append(w.wanting, i)
	} else {
		w.wanting[random.Below(mostWanting)] = i
	}
	found := 0
	for tries := 0; tries < len(w.agents) && found < invitations; tries++ {
		if place := random.Below(len(w.agents)); w.accepts(i, w.jobs[place]) {
			w.enqueue(place)
			found++
		}
		w.work++
	}
}

// raiseGroupWeights raises the weight of each group in which the place's agent has another job.
func (w *Walk) raiseGroupWeights(place int, rise float64) {
	i, j := w.agents[place], w.jobs[place]
	for _, g := range w.groups[j] {
		for _, other := range w.Rules.Apart[g] {
			if other > j && w.holds[w.Pair(i, other)] {
				weight := float64(w.groupWeights[g]) * (1 + float64(rise*w.run.Random.Float()))
				w.setGroupWeight(g, int64(min(float64(weight)+1, largestGroupWeight)))
				break
			}
		}
		w.work += len(w.Rules.Apart[g])
	}
}

// lowerWeights is for a feasible plan, whose penalties stay at zero.
func (w *Walk) lowerWeights() {
	random := w.run.Random
	for at, weight := range w.weights {
		w.weights[at] = max(w.baseWeight(at, floorPerPrice, floorUnits), weight*(1-random.Float()/decayDivisor))
	}
	for g, weight := range w.groupWeights {
		if weight > firstGroupWeight {
			w.setGroupWeight(g, int64(float64(weight)*(1-random.Float()/decayDivisor)))
			w.work += len(w.Rules.Apart[g]) * len(w.Rules.Apart[g])
		}
	}
}
