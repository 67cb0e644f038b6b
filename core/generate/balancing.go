package generate

import "gaplab/core/gap"

// identical has machines that differ in nothing.
func identical(d *draft) {
	const minTime, maxTime = 20, 500
	d.in.Objective = gap.MinMaxLoad
	times := d.between(d.jobs, minTime, maxTime)
	d.price(gap.One, func(_, j int) int { return times[j] })
}

// speeds has machines that each take their own percentage of a job's standard time, and a little to set it up.
func speeds(d *draft) {
	const (
		minTime, maxTime = 20, 200
		minPace, maxPace = 50, 150
		maxSetUp         = 10
	)
	d.in.Objective = gap.MinMaxLoad
	times := d.between(d.jobs, minTime, maxTime)
	paces := d.between(d.agents, minPace, maxPace)
	d.price(gap.One, func(i, j int) int { return times[j]*paces[i]/percent + d.source.Between(0, maxSetUp) })
}

// chores take the same round number of minutes whoever does them, but few people can do each.
func chores(d *draft) {
	const (
		step               = 5
		minSteps, maxSteps = 2, 36
		qualified          = 25
	)
	d.in.Objective = gap.MinMaxLoad
	steps := d.between(d.jobs, minSteps, maxSteps)
	d.price(step*gap.One, func(_, j int) int { return steps[j] })
	d.qualify(qualified)
}
