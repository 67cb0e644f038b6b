package osman

import "math"

// What users may set is in Descent, Annealing, Tabu and Restarts.
const (
	// penaltySteps is the number of steps of δ in the range of the costs. The paper's costs run from 15 to 25,
	// so one step is its unit.
	penaltySteps = 10
	// rememberedStarts bounds the memory of earlier starts, which is emptied when it is full.
	rememberedStarts = 10_000
	// leastCoolingRatio is the least Ts/Tf. With equal ends β would be 0, and the annealing would never cool.
	leastCoolingRatio = 2

	// leastSize, in mean demands, stands in for a demand of 0 where a measure divides by it.
	leastSize = 1e-9
	// lastResort is the measure of leaving a job out. That needs no resource, and must not look attractive for it.
	lastResort = math.MaxFloat32
	// A regret above boundlessRegret comes from having no second agent, or only the last resort.
	boundlessRegret = 1e30
)
