package cell

import (
	"strconv"
	"strings"

	"gaplab/core/gap"
)

const (
	secondsPerMinute = 60
	secondsPerHour   = 3600
)

// Rounding says which way a duration goes that has no exact decimal in hours, such as 0:20.
type Rounding int

// Demands go down and capacities up, so that whatever fits by the clock also fits in hours.
const (
	Nearest Rounding = iota
	Down
	Up
)

// IsMeasure reports whether a cell is a duration or a percentage. Unlike other numbers, these often name columns.
func IsMeasure(text string) bool {
	if _, isDuration := seconds(text); isDuration {
		return true
	}
	number, isPercentage := cutPercent(text)
	return isPercentage && isPlainNumber(number)
}

// IsRoundedDuration reports whether a cell is a duration that has no exact decimal in hours.
func IsRoundedDuration(text string) bool {
	count, isDuration := seconds(text)
	return isDuration && hours(count, Down) != hours(count, Up)
}

// seconds reads h:mm or h:mm:ss.
func seconds(text string) (count int64, ok bool) {
	const longest = len("999999:59:59")
	if len(text) < len("0:00") || len(text) > longest || strings.IndexByte(text, ':') < 0 {
		return 0, false
	}
	unit := int64(secondsPerHour)
	for part := range strings.SplitSeq(text, ":") {
		value, err := strconv.ParseUint(part, 10, 32)
		isSixtieth := len(part) == len("00") && value < secondsPerMinute
		if err != nil || unit == 0 || unit < secondsPerHour && !isSixtieth {
			return 0, false
		}
		count += int64(value) * unit
		unit /= secondsPerMinute
	}
	return count, true
}

func hours(seconds int64, rounding Rounding) gap.Amount {
	millionths := gap.Amount(seconds) * gap.One
	switch rounding {
	case Up:
		millionths += secondsPerHour - 1
	case Nearest:
		millionths += secondsPerHour / 2
	}
	return millionths / secondsPerHour
}

// cutPercent takes the sign off a percentage. Turkish puts it first.
func cutPercent(text string) (number string, found bool) {
	number, found = strings.CutSuffix(text, "%")
	if !found {
		number, found = strings.CutPrefix(text, "%")
	}
	if !found {
		return text, false
	}
	return Trim(number), true
}

// Rounded is [Numbers.Amount] with a say in how durations are rounded.
func (n *Numbers) Rounded(text string, rounding Rounding) (gap.Amount, error) {
	if count, isDuration := seconds(text); isDuration {
		return hours(count, rounding), nil
	}
	if number, isPercentage := cutPercent(text); isPercentage {
		percent, err := n.decimal(number)
		if err != nil {
			return 0, err
		}
		return gap.ParseAmount(percent.String() + "e-2")
	}
	return n.decimal(text)
}
