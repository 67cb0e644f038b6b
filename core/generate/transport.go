package generate

import (
	"math"

	"gaplab/core/gap"
	"gaplab/core/internal/portable"
)

// depots has customers around a few towns, and depots anywhere. Serving one costs its demand times the distance.
func depots(d *draft) {
	const (
		towns                 = 5
		mapSide               = 100
		townSpread            = 8
		logMean, logDeviation = 3, 0.7
		room                  = 105
	)
	sites := make([]point, towns+d.agents)
	for at := range sites {
		sites[at] = point{x: portable.Mul(mapSide, d.source.Float()), y: portable.Mul(mapSide, d.source.Float())}
	}
	customers := make([]point, d.jobs)
	for j := range customers {
		customers[j] = d.near(sites[d.source.Below(towns)], townSpread)
	}
	demands := list(d.jobs, func(int) int { return 1 + int(portable.Exp(d.normal(logMean, logDeviation))) })
	d.price(hundredth, func(i, j int) int {
		return hundredths(portable.Mul(float64(demands[j]), sites[towns+i].distance(customers[j])))
	})
	d.share("Pallets", demands, gap.One, d.between(d.agents, percent, 2*percent), room)
}

// vans sends equal vans from a depot to points evenly spaced on a ring. A delivery costs the detour to it.
func vans(d *draft) {
	const (
		ringRadius            = 15
		citySpread            = 10
		logMean, logDeviation = 3.4, 0.8
		// A delivery's weight is between these percentages of its volume.
		minDensity, maxDensity = 200, 800
		room                   = 106
	)
	var depot point
	stops := make([]point, d.jobs)
	for j := range stops {
		stops[j] = d.near(depot, citySpread)
	}
	for i, row := range d.in.Cost {
		end := onCircle(ringRadius, 2*math.Pi*float64(i)/float64(d.agents))
		for j, stop := range stops {
			row[j] = gap.Amount(hundredths(depot.distance(stop)+stop.distance(end)-ringRadius)) * hundredth
		}
	}
	volumes := list(d.jobs, func(int) int { return hundredths(portable.Exp(d.normal(logMean, logDeviation))) })
	weights := list(d.jobs, func(j int) int {
		return divideUp(volumes[j]*d.source.Between(minDensity, maxDensity), percent*percent)
	})
	d.share("Volume", volumes, hundredth, d.equalShares(), room)
	d.share("Weight", weights, gap.One, d.equalShares(), room)
}

type point struct{ x, y float64 }

func (p point) distance(q point) float64 {
	return math.Sqrt(portable.Mul(p.x-q.x, p.x-q.x) + portable.Mul(p.y-q.y, p.y-q.y))
}

func (d *draft) near(centre point, spread float64) point {
	return point{x: d.normal(centre.x, spread), y: d.normal(centre.y, spread)}
}

// onCircle sums the series of e to the i × angle, for up to a full turn: math.Sin and math.Cos differ by platform.
func onCircle(radius, angle float64) point {
	const terms = 40
	var total point
	term := point{x: radius}
	for power := 1.0; power <= terms; power++ {
		total = point{x: total.x + term.x, y: total.y + term.y}
		term = point{x: portable.Mul(-term.y, angle/power), y: portable.Mul(term.x, angle/power)}
	}
	return total
}

func hundredths(value float64) int { return int(math.Round(portable.Mul(value, percent))) }
