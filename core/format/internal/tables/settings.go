package tables

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"gaplab/core/format/internal/assemble"
	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

var withHyphens = strings.NewReplacer(" ", "-", "_", "-")

// readSettings takes rows such as "Objective, max-profit" from the top of a sheet, and returns the row after them.
func readSettings(s *Sheet, document *assemble.Document) (int, error) {
	for r, cells := range s.Rows {
		if len(cells) == 0 {
			continue
		}
		found, err := readSetting(cells, document)
		if err != nil {
			return 0, fmt.Errorf("%s: %w", s.place(r, 1), err)
		}
		if !found {
			return r, nil
		}
	}
	return len(s.Rows), nil
}

func readSetting(cells []string, document *assemble.Document) (found bool, err error) {
	key := strings.ToLower(cells[0])
	values := cells[1:]
	if key == "fuzzy" && (len(values) == 1 || len(values) == 2) {
		return true, readFuzzy(values, document)
	}
	if len(values) != 1 {
		return false, nil
	}
	value := values[0]
	switch key {
	case "version":
		document.HasVersion = true
		if value != strconv.Itoa(reading.Version) {
			err = fmt.Errorf("these tables are of version %s, and this GAP Lab reads version %d",
				reading.Quote(value), reading.Version)
		}
	case "title":
		document.Name = strings.TrimPrefix(value, "'")
	case "objective":
		document.Objective, err = gap.ParseObjective(withHyphens.Replace(strings.ToLower(value)))
	case "rows":
		document.RowsAre = cmp.Or(document.RowsAre, strings.ToLower(value))
	default:
		return false, nil
	}
	return true, err
}

// readFuzzy reads a model, and perhaps α.
func readFuzzy(values []string, document *assemble.Document) error {
	document.Fuzzy = &gap.Fuzzy{Model: gap.FuzzyModel(strings.ToLower(values[0])), Alpha: gap.DefaultAlpha}
	if len(values) == 1 {
		return nil
	}
	alpha, err := document.Numbers.Amount(values[1])
	if err != nil {
		return fmt.Errorf("α %s %w", reading.Quote(values[1]), err)
	}
	document.Fuzzy.Alpha = alpha
	return nil
}
