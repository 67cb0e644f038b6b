package gap

import (
	"errors"
	"strconv"
	"strings"
)

const decimalPlaces = 6

// Errors of [ParseAmount]. Each reads on from the quoted text.
var (
	ErrNotANumber = errors.New("is not a number")
	ErrTooLarge   = errors.New("is past the limit of 10¹² for an amount")
)

// ParseAmount reads a decimal such as "-12.5" or "1e3".
// Digits past the sixth place are rounded, halves away from zero.
func ParseAmount(text string) (Amount, error) {
	if amount, ok := parseShortWhole(text); ok {
		return amount, nil
	}
	return parseDecimal(text, MaxAmount)
}

// parseShortWhole is the quick way for what most cells hold: digits alone, too few to pass MaxAmount.
func parseShortWhole(text string) (amount Amount, ok bool) {
	const mostDigits = 12
	if text == "" || len(text) > mostDigits {
		return 0, false
	}
	for at := range len(text) {
		if !isDigit(text[at]) {
			return 0, false
		}
		amount = amount*10 + Amount(text[at]-'0')
	}
	return amount * One, true
}

func parseDecimal(text string, limit Amount) (Amount, error) {
	text, negative := strings.CutPrefix(text, "-")
	if !negative {
		text = strings.TrimPrefix(text, "+")
	}
	var d digits
	var rest string
	d.whole, rest = leadingDigits(text)
	if strings.HasPrefix(rest, ".") {
		d.fraction, rest = leadingDigits(rest[1:])
	}
	exponent, ok := parseExponent(rest)
	if !ok || d.whole == "" && d.fraction == "" {
		return 0, ErrNotANumber
	}
	value, ok := d.round(len(d.whole)+exponent+decimalPlaces, limit)
	switch {
	case !ok:
		return 0, ErrTooLarge
	case negative:
		return -value, nil
	}
	return value, nil
}

// digits are those before and after a decimal point, as one sequence with zeros on both sides.
type digits struct{ whole, fraction string }

func (d *digits) at(place int) Amount {
	switch {
	case place < 0 || place >= len(d.whole)+len(d.fraction):
		return 0
	case place < len(d.whole):
		return Amount(d.whole[place] - '0')
	}
	return Amount(d.fraction[place-len(d.whole)] - '0')
}

// round returns the number that the first kept digits make, rounded by the next, unless that is past the limit.
func (d *digits) round(kept int, limit Amount) (value Amount, ok bool) {
	for place := range kept {
		if value > limit/10 {
			return 0, false
		}
		value = value*10 + d.at(place)
	}
	if d.at(kept) >= 5 {
		value++
	}
	return value, value <= limit
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func leadingDigits(text string) (digits, rest string) {
	end := 0
	for end < len(text) && isDigit(text[end]) {
		end++
	}
	return text[:end], text[end:]
}

func parseExponent(text string) (exponent int, ok bool) {
	if text == "" {
		return 0, true
	}
	if text[0] != 'e' && text[0] != 'E' {
		return 0, false
	}
	exponent, err := strconv.Atoi(text[1:])
	if err != nil && !errors.Is(err, strconv.ErrRange) {
		return 0, false
	}
	// Anything beyond this is zero or too large, and the clamp bounds the loop over the digits.
	const largest = 400
	return max(-largest, min(exponent, largest)), true
}
