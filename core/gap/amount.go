package gap

import (
	"strconv"
	"strings"
)

// Amount is an exact decimal with six places, counted in millionths.
type Amount int64

// One is the amount 1.
const One Amount = 1_000_000

// Whole returns the amount n.
func Whole(n int) Amount { return Amount(n) * One }

// AddCapped adds two amounts that are not negative, and stops just past MaxTotal instead of overflowing.
func AddCapped(a, b Amount) Amount {
	if b > MaxTotal-a {
		return MaxTotal + 1
	}
	return a + b
}

// Append appends the amount's shortest exact decimal form.
func (a Amount) Append(out []byte) []byte {
	if a < 0 {
		out = append(out, '-')
		a = -a
	}
	out = strconv.AppendInt(out, int64(a/One), 10)
	if rest := a % One; rest != 0 {
		out = append(out, '.')
		for place := One / 10; rest != 0; place /= 10 {
			out = append(out, byte('0'+rest/place))
			rest %= place
		}
	}
	return out
}

// String returns the shortest exact decimal form, as in "1931.5".
func (a Amount) String() string { return string(a.Append(nil)) }

// Grouped returns the form for people, as in "1,931.5".
func (a Amount) Grouped() string {
	text := a.String()
	end := strings.IndexByte(text+".", '.')
	for at := end - 3; at > 0 && text[at-1] != '-'; at -= 3 {
		text = text[:at] + "," + text[at:]
	}
	return text
}

// Float returns the nearest floating-point number.
func (a Amount) Float() float64 { return float64(a) / float64(One) }

// MarshalJSON writes the amount as an exact JSON number.
func (a Amount) MarshalJSON() ([]byte, error) { return a.Append(nil), nil }

// UnmarshalJSON reads a JSON number, which may be as large as a total.
func (a *Amount) UnmarshalJSON(data []byte) (err error) {
	// A capped sum lies just past MaxTotal.
	const limit = MaxTotal + MaxTotal/100
	*a, err = parseDecimal(string(data), limit)
	return err
}
