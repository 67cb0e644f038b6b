package generate

import (
	"math"
	"slices"

	"gaplab/core/gap"
	"gaplab/core/internal/portable"
)

const half = gap.One / 2

// wages has shifts in half hours, paid at each person's rate. Contracts are half, three quarters or full time.
func wages(d *draft) {
	const (
		minHalfHours, maxHalfHours = 2, 24
		minHalfRate, maxHalfRate   = 36, 120
		qualified                  = 50
		room                       = 110
	)
	lengths := d.between(d.jobs, minHalfHours, maxHalfHours)
	rates := d.between(d.agents, minHalfRate, maxHalfRate)
	d.price(half/2, func(i, j int) int { return rates[i] * lengths[j] })
	d.qualify(qualified)
	d.share("Hours", lengths, half, d.among(d.agents, 2, 3, 4), room)
}

// groups has parties that rank a few workshops. Each member costs the rank of the one that the party gets.
func groups(d *draft) {
	const (
		maxMembers = 5
		ranked     = 5
		unranked   = 20
		room       = 103
	)
	members := d.between(d.jobs, 1, maxMembers)
	d.price(gap.One, func(_, j int) int { return unranked * members[j] })
	for j := range d.jobs {
		var wishes []int
		for len(wishes) < min(ranked, d.agents) {
			// Squaring makes the first workshops the most popular.
			draw := d.source.Float()
			wish := int(portable.Mul(portable.Mul(draw, draw), float64(d.agents)))
			if !slices.Contains(wishes, wish) {
				wishes = append(wishes, wish)
				d.in.Cost[wish][j] = gap.Whole(len(wishes) * members[j])
			}
		}
	}
	d.share("Places", members, gap.One, d.among(d.agents, 2, 3, 4), room)
}

// teaching has teachers who score the courses that they can give, and partly agree. One in three works half time.
func teaching(d *draft) {
	const (
		minScore, meanScore, maxScore = 1, 3, 5
		qualified                     = 30
		// A teacher may take this percentage of the mean number of courses, and never fewer than minCourses.
		courseRoom = 140
		minCourses = 5
	)
	d.in.Objective = gap.MaxProfit
	hours := d.among(d.jobs, 30, 45, 60, 90, 120)
	for j := range d.jobs {
		appeal := d.normal(meanScore, 1)
		for _, row := range d.in.Cost {
			score := int(math.Round(d.normal(appeal, 1)))
			row[j] = gap.Whole(min(max(score, minScore), maxScore))
		}
	}
	d.qualify(qualified)
	d.limit("Hours", hours, gap.One, teachingLoads(hours, d.among(d.agents, 1, 2, 2)))
	courses := max(minCourses, divideUp(d.jobs*courseRoom, d.agents*percent))
	d.in.MaxJobs = list(d.agents, func(int) int { return courses })
}

// teachingLoads gives the usual room, or as much more as it takes for the usable hours to cover the courses.
func teachingLoads(hours, shares []int) []int {
	const usualRoom = 106
	for room := usualRoom; ; room++ {
		loads := inProportion(hours, gap.One, shares, room)
		if usableHours(hours, loads) >= sum(hours) {
			return loads
		}
	}
}

// usableHours leaves out what no courses can fill: they come in blocks, and only some have half a block more.
func usableHours(hours, loads []int) int {
	const block, halfBlock = 30, 15
	var blocks, halvesOffered, halvesNeeded int
	for _, load := range loads {
		blocks += load / block
		halvesOffered += load % block / halfBlock
	}
	for _, length := range hours {
		halvesNeeded += length % block / halfBlock
	}
	return blocks*block + min(halvesOffered, halvesNeeded)*halfBlock
}

// bigM writes a huge cost where a pair is not wanted, as spreadsheets do. A job may have no other.
func bigM(d *draft) {
	const (
		maxHours = 12
		maxPrice = 10
		never    = 99_999
		wanted   = 15
		room     = 103
	)
	hours := d.between(d.jobs, 1, maxHours)
	d.price(gap.One, func(int, int) int {
		if d.chance(wanted) {
			return d.source.Between(1, maxPrice)
		}
		return never
	})
	d.share("Hours", hours, gap.One, d.equalShares(), room)
}

// overbooked has more work than hours. What is left goes outside at a far higher rate, as does what nobody can do.
func overbooked(d *draft) {
	const (
		minHours, maxHours = 4, 40
		minRate, maxRate   = 20, 30
		outsideRate        = 100
		qualified          = 40
		room               = 93
	)
	hours := d.between(d.jobs, minHours, maxHours)
	d.price(gap.One, func(i, j int) int {
		if !d.chance(qualified) {
			d.in.Forbid(i, j)
		}
		return hours[j] * d.source.Between(minRate, maxRate)
	})
	d.share("Hours", hours, gap.One, d.between(d.agents, percent, 2*percent), room)
	d.leaveOutAt(outsideRate, hours)
}
