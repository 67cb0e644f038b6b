package replay

import (
	"math"
	"strconv"

	"gaplab/core/gap"
)

// Numbers between these sizes are written like amounts. A temperature may lie far outside them.
const (
	smallestAmount = 1e-4
	largestAmount  = 9e12
)

func grouped(count int64) string { return gap.Whole(int(count)).Grouped() }

// number writes a value for people, and plain writes it for a spreadsheet.
func number(value float64) string {
	if size := math.Abs(value); size != 0 && size < smallestAmount || size > largestAmount {
		return strconv.FormatFloat(value, 'g', -1, 64)
	}
	whole, fraction := math.Modf(value)
	return (gap.Whole(int(whole)) + gap.Amount(math.Round(fraction*float64(gap.One)))).Grouped()
}

func plain(value float64) string { return strconv.FormatFloat(value, 'f', -1, 64) }
