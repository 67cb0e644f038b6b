package chart

import (
	"encoding/json"
	"fmt"
	"math"
	"slices"
)

const (
	// fewValues is the most values that are always shown in full.
	fewValues = 12
	// A value is an outlier if it is further from the final range than both outlierWidths times the range's width,
	// and outlierShare of its upper end.
	outlierWidths = 3
	outlierShare  = 0.02
	// axisMargin is the least room between a value and the end of the axis, in steps.
	axisMargin = 0.1
)

// zoom fits the Y axis to where the lines end up, leaving out the outliers.
func (p *Plot) zoom() {
	low, high := p.finalRange()
	values := p.valuesToShow()
	if low > high || len(values) <= fewValues {
		return
	}
	reach := max(outlierWidths*(high-low), outlierShare*math.Abs(high))
	values = slices.DeleteFunc(values, func(v float64) bool { return v < low-reach || v > high+reach })
	p.Y.fit(slices.Min(values), slices.Max(values))
}

// finalRange returns the range of Y over the second half of each line that is not faint. Without any, low > high.
func (p *Plot) finalRange() (low, high float64) {
	low = math.Inf(1)
	high = math.Inf(-1)
	for _, s := range p.Series {
		if s.Style == Faint {
			continue
		}
		for _, point := range secondHalf(s.Points) {
			low = min(low, point[1])
			high = max(high, point[1])
		}
	}
	return low, high
}

// valuesToShow returns every Y, but for the first half of each faint line.
func (p *Plot) valuesToShow() (values []float64) {
	for _, s := range p.Series {
		points := s.Points
		if s.Style == Faint {
			points = secondHalf(points)
		}
		for _, point := range points {
			values = append(values, point[1])
		}
	}
	return values
}

func secondHalf(points [][2]float64) [][2]float64 { return points[len(points)/2:] }

// fit sets the axis' ends to multiples of a power of ten, just outside a range. It ignores a range of one value.
func (a *Axis) fit(low, high float64) {
	if high <= low {
		return
	}
	power := int(math.Floor(math.Log10((high - low) / 2)))
	step := math.Pow10(power)
	// An exponent keeps digits from trailing, as they would in a product.
	end := func(steps float64) json.Number { return json.Number(fmt.Sprintf("%.0fe%d", steps, power)) }
	a.Min = end(math.Floor(low/step - axisMargin))
	a.Max = end(math.Ceil(high/step + axisMargin))
}
